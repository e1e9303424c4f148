package solitonlab.ui.teacher;

import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** Completes the teacher's guide with each lesson's questions and answers. */
final class Guide {
  private Guide() {}

  static void install(Lab lab) {
    Dialogs.onOpen(
        "teacher-guide",
        () -> {
          Dom.clear(Dom.byId("guide-lessons"));
          Lessons.all().forEach(lesson -> write(Course.of(lesson, lab.wording().texts())));
        });
  }

  private static void write(Course course) {
    HTMLElement section = Dom.append(Dom.byId("guide-lessons"), "details", "", "");
    Dom.append(section, "summary", "", course.activity().title());
    HTMLElement list = Dom.append(section, "ol", "", "");
    for (ActivityStep step : course.activity().steps()) {
      HTMLElement item = Dom.append(list, "li", "", "");
      Dom.append(item, "p", "", step.text());
      Worksheet.writeAnswer(item, step, true);
    }
  }
}
