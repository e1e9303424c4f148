package solitonlab.ui.lesson;

import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lesson;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.lesson.Subject;
import solitonlab.text.EnumWords;
import solitonlab.text.Texts;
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
            listFor(lab, list, lesson.subject()).appendChild(item(lab, lesson, start, teach));
          }
        });
  }

  /** A subject gets its heading with its first lesson. */
  private static HTMLElement listFor(Lab lab, HTMLElement lists, Subject subject) {
    String name = EnumWords.of(subject);
    if (Dom.all(lists, "." + name).isEmpty()) {
      Dom.append(lists, "h3", "", lab.wording().text(subject.titleId()));
      Dom.append(lists, "ol", name, "");
    }
    return Dom.find(lists, "." + name);
  }

  private static HTMLElement item(
      Lab lab, Lesson lesson, Consumer<Course> start, Consumer<Course> teach) {
    Texts texts = lab.wording().texts();
    String title = texts.get(lesson.titleId());
    HTMLElement item = Dom.fromTemplate("lesson-template");
    HTMLElement button = Dom.find(item, ".start");
    button.setAttribute("data-lesson", lesson.name());
    Dom.setState(button, "aria-current", lesson.name().equals(lab.view(Lessons.LESSON)));
    Dom.setText(Dom.find(button, "strong"), title);
    Dom.setText(Dom.find(button, "span"), texts.get(lesson.summaryId()));
    Dom.setText(
        Dom.find(button, "small"),
        texts.get("lessons.suits", "" + lesson.age(), "" + lesson.minutes()));
    Dom.onClick(button, () -> choose(start, Course.of(lesson, texts)));
    HTMLElement use = Dom.find(item, ".teach");
    Dom.setLabel(use, texts.get("lessons.teach", title));
    Dom.setText(Dom.find(use, "small"), texts.get("lessons.use"));
    Dom.onClick(use, () -> choose(teach, Course.of(lesson, texts)));
    return item;
  }

  private static void choose(Consumer<Course> use, Course course) {
    Dialogs.close(DIALOG);
    use.accept(course);
  }
}
