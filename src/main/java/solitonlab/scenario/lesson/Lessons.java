package solitonlab.scenario.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;

/** The guided lessons, in teaching order. */
public final class Lessons {
  public static final String LESSON = "lesson";
  public static final String STEP = "step";

  private static final List<Lesson> ALL = KdvLessons.ALL;

  private Lessons() {}

  public static List<Lesson> all() {
    return ALL;
  }

  public static @Nullable Lesson named(String name) {
    for (Lesson lesson : ALL) {
      if (lesson.name().equals(name)) {
        return lesson;
      }
    }
    return null;
  }

  /** The step that a scenario's keys name: without a number, its lesson's first. */
  public static @Nullable Step stepOf(Scenario scenario) {
    Lesson lesson = named(scenario.get(LESSON));
    String number = scenario.has(STEP) ? scenario.get(STEP) : "1";
    for (Step step : lesson == null ? List.<Step>of() : lesson.steps()) {
      if (number.equals(Integer.toString(step.number()))) {
        return step;
      }
    }
    return null;
  }

  /** A link that names a step but no simulation stands for that step's, under its own keys. */
  public static Scenario completed(Scenario scenario) {
    Step step = stepOf(scenario);
    if (step == null || !scenario.solved().equals(Scenario.DEFAULT)) {
      return scenario;
    }
    return step.setup().with(scenario);
  }
}
