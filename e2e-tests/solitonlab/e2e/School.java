package solitonlab.e2e;

import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.activity.Lines;
import solitonlab.scenario.activity.Quiz;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.link.Link;
import solitonlab.text.Identifiers;

/** What students and their teacher do on the page, for the activity of {@link Quiz}. */
final class School {
  static final Device STILL = Device.DESK.withReducedMotion();
  static final String ELSEWHERE = "t=0:0.01&cells=32&view.check=off";
  static final String NAMES = ".student .name";

  private School() {}

  static String link(Course course) {
    return Link.write(course.keys());
  }

  static String link(Course course, int step) {
    return Link.write(course.placing(Scenario.DEFAULT, step));
  }

  /** Of a student who has answered the first question. */
  static String handInLink(String name) {
    return "handin="
        + Lines.packed(HandInText.write(Quiz.handIn(Quiz.FIRST, Identifiers.random(), name, "2")));
  }

  /** From any step, and back to the page without a dialog. Returns the link. */
  static String handIn(LabPage lab, String name) {
    while (!lab.locator("#summary").isVisible()) {
      lab.click("#lesson-forward");
    }
    String link =
        lab.fill("#summary-name", name)
            .click("#summary-copy")
            .locator("#summary-link")
            .inputValue();
    lab.click("#summary .close");
    return link;
  }

  static LabPage openTable(LabPage lab) {
    return lab.click("#open-lessons", "#teach-collect");
  }

  static LabPage collect(LabPage lab, String links) {
    return lab.fill("#class-pasted", links).click("#class-add");
  }
}
