package solitonlab.ui.lesson;

import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.lesson.Lesson;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.lesson.Step;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** The dialog that offers the lessons. */
final class LessonList {
  static final String DIALOG = "lessons";

  private LessonList() {}

  /** The texts are named in attributes, so they follow the language as the page's own do. */
  static void install(Lab lab, Consumer<Step> start) {
    HTMLElement list = Dom.byId("lesson-list");
    Dialogs.onOpen(
        DIALOG,
        () -> {
          if (list.querySelector("button") == null) {
            Lessons.all().forEach(lesson -> list.appendChild(item(lesson, start)));
            Dom.translate(list, lab.texts());
          }
          for (HTMLElement button : Dom.all(list, "button")) {
            boolean current = button.getAttribute("data-lesson").equals(lab.view(Lessons.LESSON));
            button.setAttribute("aria-current", current ? "true" : "false");
          }
        });
  }

  private static HTMLElement item(Lesson lesson, Consumer<Step> start) {
    HTMLElement item = Dom.fromTemplate("lesson-template");
    HTMLElement button = Dom.find(item, "button");
    button.setAttribute("data-lesson", lesson.name());
    Dom.find(item, "strong").setAttribute("data-text", lesson.titleId());
    Dom.find(item, "span").setAttribute("data-text", lesson.summaryId());
    Dom.onClick(
        button,
        () -> {
          Dialogs.close(DIALOG);
          start.accept(lesson.steps().get(0));
        });
    return item;
  }
}
