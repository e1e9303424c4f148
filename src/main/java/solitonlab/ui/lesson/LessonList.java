package solitonlab.ui.lesson;

import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lesson;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** The dialog that offers the lessons. */
public final class LessonList {
  public static final String DIALOG = "lessons";

  private LessonList() {}

  /** Each lesson can be started, or handed to what a teacher does with it. */
  public static void install(Lab lab, Consumer<Course> start, Consumer<Course> teach) {
    HTMLElement list = Dom.byId("lesson-list");
    Dialogs.onOpen(
        DIALOG,
        () -> {
          Dom.clear(list);
          for (Lesson lesson : Lessons.all()) {
            HTMLElement item = Dom.fromTemplate("lesson-template");
            HTMLElement button = Dom.find(item, ".start");
            button.setAttribute("data-lesson", lesson.name());
            button.setAttribute(
                "aria-current", "" + lesson.name().equals(lab.view(Lessons.LESSON)));
            Dom.setText(Dom.find(item, "strong"), lab.wording().text(lesson.titleId()));
            Dom.setText(Dom.find(item, "span"), lab.wording().text(lesson.summaryId()));
            Dom.setLabel(
                Dom.find(item, ".teach"),
                lab.wording().text("lessons.teach", lab.wording().text(lesson.titleId())));
            Dom.setText(Dom.find(item, ".teach small"), lab.wording().text("lessons.use"));
            Dom.onClick(button, () -> choose(start, Course.of(lesson, lab.wording().texts())));
            Dom.onClick(
                Dom.find(item, ".teach"),
                () -> choose(teach, Course.of(lesson, lab.wording().texts())));
            list.appendChild(item);
          }
        });
  }

  private static void choose(Consumer<Course> use, Course course) {
    Dialogs.close(DIALOG);
    use.accept(course);
  }
}
