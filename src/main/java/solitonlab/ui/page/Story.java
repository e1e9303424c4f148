package solitonlab.ui.page;

import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.text.Strings;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** The title and the sentence over the plot: the link's own, else its experiment's. */
public final class Story {
  /** A longer note would crowd the wave, and goes beside it. */
  private static final int LONGEST_CAPTION = 240;

  private Story() {}

  public static void install(Lab lab) {
    lab.onScenario(() -> show(lab));
  }

  private static void show(Lab lab) {
    Preset preset = Presets.describing(lab.scenario());
    String title = lab.view("title");
    String note = lab.view("note");
    if (title.isEmpty() && note.isEmpty()) {
      title = lab.wording().text(preset == null ? "story.title" : preset.titleId());
      note = lab.wording().text(preset == null ? "story.note" : preset.sentenceId());
    }
    HTMLElement heading = Dom.byId("story-title");
    Dom.setText(heading, title);
    Dom.show(heading, !title.isEmpty());
    Dom.setText(Dom.byId("story-note"), note);
    place(
        lab.view("note").length() > LONGEST_CAPTION
            || Strings.split(note, '\n').size() > 2
            || lab.scenario().has(Lessons.STEP));
    String tab =
        title.isEmpty()
            ? lab.wording().text("page.name")
            : title + " · " + lab.wording().text("page.name");
    Dom.setText(Dom.find(Dom.root(), "title"), tab);
  }

  private static void place(boolean beside) {
    HTMLElement holder = Dom.byId(beside ? "guide" : "stage");
    HTMLElement story = Dom.byId("story");
    if (story.getParentNode() != holder) {
      holder.insertBefore(story, holder.getFirstChild());
    }
  }
}
