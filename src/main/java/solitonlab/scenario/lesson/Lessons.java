package solitonlab.scenario.lesson;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;

/** The guided lessons: by subject, and within one as they are listed. */
public final class Lessons {
  public static final String LESSON = "lesson";
  public static final String STEP = "step";

  /** A class of its own, so that a page builds the lessons only once it needs one. */
  private static final class Catalog {
    static final List<Lesson> ALL = new ArrayList<>(KdvLessons.WAVES);

    static {
      ALL.add(MeasuringLessons.wavelength());
      ALL.add(MotionLessons.travel());
      ALL.add(MeasuringLessons.standing());
      ALL.add(MotionLessons.groups());
      ALL.add(MeasuringLessons.energy());
      ALL.addAll(TankLessons.ALL);
      ALL.addAll(BasinLessons.ALL);
      ALL.add(HarbourLesson.lesson());
      ALL.addAll(KdvLessons.METHODS);
      ALL.sort((one, other) -> one.subject().compareTo(other.subject()));
    }
  }

  private Lessons() {}

  public static List<Lesson> all() {
    return List.copyOf(Catalog.ALL);
  }

  public static @Nullable Lesson named(String name) {
    for (Lesson lesson : Catalog.ALL) {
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
    if (!scenario.solved().equals(Scenario.DEFAULT)) {
      return scenario;
    }
    Step step = stepOf(scenario);
    if (step != null) {
      return step.setup().with(scenario);
    }
    // The lesson's card says why an activity cannot be read.
    return scenario.has(Activity.KEY)
        ? Mistakes.orElse(scenario, () -> activityStep(scenario))
        : scenario;
  }

  private static Scenario activityStep(Scenario scenario) {
    Course course = Course.unpack(scenario.get(Activity.KEY));
    int number = course.numberIn(scenario);
    return number == 0
        ? scenario
        : course.step(number).setup().with(scenario).with(STEP, "" + number);
  }
}
