package solitonlab.scenario.lesson;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Control;

/** A few questions on one idea. Its name is its value in a link. */
public record Lesson(String name, List<Step> steps) {
  static Lesson named(String name) {
    return new Lesson(name, List.of());
  }

  /** This lesson with one more step. */
  Lesson step(Step.Answer right, Scenario simulation, Scenario changes, Control... controls) {
    List<Step> more = new ArrayList<>(steps);
    more.add(new Step(name, more.size() + 1, right, simulation, changes, List.of(controls)));
    return new Lesson(name, more);
  }

  public String titleId() {
    return "lesson." + name;
  }

  public String summaryId() {
    return titleId() + ".about";
  }
}
