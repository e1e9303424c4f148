package solitonlab.scenario.lesson;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Control;

/**
 * A few questions on one idea. Its name is its value in a link.
 *
 * @param tellingPictures the steps whose start would answer another question of a worksheet
 */
public record Lesson(String name, List<Step> steps, List<Integer> tellingPictures) {
  static Lesson named(String name) {
    return new Lesson(name, List.of(), List.of());
  }

  /** This lesson with one more step. */
  Lesson step(Step.Answer right, Scenario simulation, Scenario changes, Control... controls) {
    List<Step> more = new ArrayList<>(steps);
    more.add(new Step(name, more.size() + 1, right, simulation, changes, List.of(controls)));
    return new Lesson(name, more, tellingPictures);
  }

  Lesson withTellingPictures(Integer... numbers) {
    return new Lesson(name, steps, List.of(numbers));
  }

  public String titleId() {
    return "lesson." + name;
  }

  public String summaryId() {
    return titleId() + ".about";
  }
}
