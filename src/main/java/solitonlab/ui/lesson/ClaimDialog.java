package solitonlab.ui.lesson;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.lesson.Course;
import solitonlab.text.Spelling;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.LocalTime;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.Notebook;
import solitonlab.ui.store.Work;

/** Asks who is at the device, before anything of the work that it holds is shown. */
final class ClaimDialog {
  private static final String ID = "claim";

  private final Lab lab;
  private final Notebook notebook;
  private final LessonProgress progress;
  private final Runnable showCard;
  private final HTMLElement name = Dom.byId("claim-name");

  private final HTMLElement doubt = Dom.byId("claim-doubt");

  /** Whether the dialog opened by itself. It then also closes by itself once a work is claimed. */
  private boolean insisting;

  private ClaimDialog(Lab lab, Notebook notebook, LessonProgress progress, Runnable showCard) {
    this.lab = lab;
    this.notebook = notebook;
    this.progress = progress;
    this.showCard = showCard;
  }

  static void install(Lab lab, Notebook notebook, LessonProgress progress, Runnable showCard) {
    ClaimDialog dialog = new ClaimDialog(lab, notebook, progress, showCard);
    Dialogs.onOpen(ID, dialog::opened);
    Dom.onClick("claim-begin", dialog::beginUnlessKnown);
    Dom.onEnter(dialog.name, dialog::beginUnlessKnown);
    Dom.on(dialog.name, "input", event -> Dom.clear(dialog.doubt));
    Dom.on(Dom.byId(ID), "close", event -> dialog.dismissed());
    lab.onScenario(dialog::follow);
    lab.onFrame(dialog::follow);
  }

  private void follow() {
    boolean unclaimed = progress.course() != null && notebook.isUnclaimed();
    if (unclaimed && !insisting) {
      insisting = true;
      Dialogs.open(ID);
    } else if (!unclaimed && insisting) {
      insisting = false;
      Dialogs.close(ID);
    }
  }

  private void opened() {
    HTMLElement list = Dom.byId("claim-works");
    Dom.clear(list);
    Dom.clear(doubt);
    Dom.setValue(name, "");
    Course course = progress.course();
    Dom.setText(
        Dom.byId("claim-course"), course == null ? "" : course.title(lab.wording().texts()));
    for (Work work : notebook.stored()) {
      HTMLElement button = Dom.append(list, "button", "", "");
      Dom.setState(button, "aria-current", work.id().equals(notebook.workId()));
      Dom.append(
          button,
          "strong",
          "",
          work.name().isEmpty() ? lab.wording().text("claim.nameless") : work.name());
      String answers = lab.wording().text("claim.answers", "" + work.answerCount());
      Dom.append(
          button,
          "span",
          "",
          work.touched().isEmpty() ? answers : answers + " · " + LocalTime.of(work.touched()));
      Dom.onClick(button, () -> choose(work));
    }
    Dom.show(Dom.byId("claim-stored"), list.hasChildNodes());
  }

  private void choose(Work work) {
    notebook.claim(work.id());
    if (work.name().isEmpty()) {
      notebook.sign(Dom.value(name).trim());
    }
    close();
    progress.resume();
    showCard.run();
  }

  /**
   * A student who takes over from another starts at step 1. One who opened a link stays at its
   * step.
   */
  private void begin() {
    boolean cameByLink = insisting;
    notebook.beginAnother();
    notebook.sign(Dom.value(name).trim());
    close();
    if (cameByLink) {
      progress.resume();
    } else {
      progress.startOver();
    }
    showCard.run();
  }

  /**
   * A name that already has a work is usually the same student, so a new work takes a second press.
   */
  private void beginUnlessKnown() {
    List<String> typed = Spelling.words(Dom.value(name));
    for (Work work : notebook.stored()) {
      if (!typed.isEmpty() && typed.equals(Spelling.words(work.name())) && !doubt.hasChildNodes()) {
        Dom.setText(doubt, lab.wording().text("claim.known", work.name()));
        return;
      }
    }
    begin();
  }

  private void close() {
    insisting = false;
    Dialogs.close(ID);
  }

  /** Closing the dialog without an answer begins a new work with no name. */
  private void dismissed() {
    if (insisting && !Dialogs.isOpen(ID)) {
      Dom.setValue(name, "");
      begin();
    }
  }
}
