package solitonlab.scenario.lesson;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.activity.Lines;
import solitonlab.text.Texts;

/**
 * An activity, with the way that links name it.
 *
 * @param id what its answers are filed under: a lesson's name, or a fingerprint of the text
 * @param keys the link key "lesson" or "activity"
 * @param text as a file holds it
 */
public record Course(String id, Activity activity, Scenario keys, String text) {
  /** Mail and course pages cut longer links, so a longer activity travels as a file. */
  public static final int LONGEST_LINK = 16_000;

  /** Starts the key's value where the activity itself is in the browser's storage. */
  private static final String KEPT = "kept:";

  public static Course of(Lesson lesson, Texts texts) {
    List<ActivityStep> steps = new ArrayList<>();
    lesson.steps().forEach(step -> steps.add(step.inWords(texts)));
    Activity activity = new Activity(texts.get(lesson.titleId()), steps);
    return new Course(
        "lesson-" + lesson.name(),
        activity,
        Scenario.DEFAULT.with(Lessons.LESSON, lesson.name()),
        ActivityText.write(activity));
  }

  /** Throws an {@link InputException} if the text is no activity. */
  public static Course read(String text) {
    Activity activity = ActivityText.read(text).tidied();
    String plain = text.replace("\r", "").replace("\ufeff", "").trim();
    // Of the text as it came, so that it stays the same however later releases write one.
    String id = Integer.toHexString(plain.hashCode());
    String packed = Lines.packed(plain);
    String value = packed.length() <= LONGEST_LINK ? packed : KEPT + id;
    return new Course(id, activity, Scenario.DEFAULT.with(Activity.KEY, value), plain + "\n");
  }

  /** From a link, which may be longer than those that the page writes. */
  public static Course unpack(String value) {
    Course course = read(Lines.unpacked(value));
    return new Course(
        course.id, course.activity, Scenario.DEFAULT.with(Activity.KEY, value), course.text);
  }

  public static Course of(Activity activity) {
    return read(ActivityText.write(activity.tidied()));
  }

  /** Whether a value of the key "activity" only names one that came as a file. */
  public static boolean isKept(String value) {
    return value.startsWith(KEPT);
  }

  public String title(Texts texts) {
    return activity.title().isBlank() ? texts.get("activity.untitled") : activity.title();
  }

  public boolean fitsInLink() {
    return !isKept(keys.get(Activity.KEY));
  }

  public boolean isBuiltIn() {
    return keys.has(Lessons.LESSON);
  }

  /** The step with this number, from 1. */
  public ActivityStep step(int number) {
    return activity.steps().get(number - 1);
  }

  /** The number that a scenario's key "step" names: 1 without it, and 0 if there is none such. */
  public int numberIn(Scenario scenario) {
    String named = scenario.has(Lessons.STEP) ? scenario.get(Lessons.STEP) : "1";
    for (int number = 1; number <= activity.steps().size(); number++) {
      if (named.equals(Integer.toString(number))) {
        return number;
      }
    }
    return 0;
  }

  /** A simulation as a step of this course. */
  public Scenario placing(Scenario simulation, int number) {
    return simulation.with(keys).with(Lessons.STEP, Integer.toString(number));
  }
}
