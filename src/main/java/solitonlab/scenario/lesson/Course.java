package solitonlab.scenario.lesson;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.activity.AskedQuestion;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.Lines;
import solitonlab.text.InputException;
import solitonlab.text.Texts;

/**
 * An activity, with the way that links name it.
 *
 * @param questions one for each step that asks
 * @param keys the link key "lesson" or "activity"
 * @param text as a file holds it
 */
public record Course(Activity activity, List<AskedQuestion> questions, Scenario keys, String text) {
  /** Mail and course pages cut longer links, so a longer activity travels as a file. */
  public static final int LONGEST_LINK = 16_000;

  /** Starts the key's value where the activity itself is in the browser's storage. */
  private static final String KEPT = "kept:";

  private static final String LESSON_ID = "lesson-";

  public static Course of(Lesson lesson, Texts texts) {
    List<ActivityStep> steps = new ArrayList<>();
    lesson.steps().forEach(step -> steps.add(step.inWords(texts)));
    Activity activity = new Activity("", "", texts.get(lesson.titleId()), steps);
    return new Course(
        activity,
        AskedQuestion.all(activity),
        Scenario.DEFAULT.with(Lessons.LESSON, lesson.name()),
        ActivityText.write(activity));
  }

  /** The lesson with this {@link #id}, if there is one. */
  public static @Nullable Course builtIn(String id, Texts texts) {
    Lesson lesson =
        id.startsWith(LESSON_ID) ? Lessons.named(id.substring(LESSON_ID.length())) : null;
    return lesson == null ? null : of(lesson, texts);
  }

  /** Throws an {@link InputException} if the text is no activity. */
  public static Course read(String text) {
    Activity read = ActivityText.read(text).tidied();
    String plain = text.replace("\r", "").replace("\ufeff", "").trim();
    // Of the text as it came, so that it stays the same however later releases write one.
    String fingerprint = Integer.toHexString(plain.hashCode());
    Activity activity = read.id().isEmpty() ? read.withId(fingerprint) : read;
    String packed = Lines.packed(plain);
    String value = packed.length() <= LONGEST_LINK ? packed : KEPT + fingerprint;
    return new Course(
        activity,
        AskedQuestion.all(activity),
        Scenario.DEFAULT.with(Activity.KEY, value),
        plain + "\n");
  }

  /** From a link, which may be longer than those that the page writes. */
  public static Course unpack(String value) {
    Course course = read(Lines.unpacked(value));
    return new Course(
        course.activity, course.questions, Scenario.DEFAULT.with(Activity.KEY, value), course.text);
  }

  public static Course of(Activity activity) {
    return read(ActivityText.write(activity.tidied()));
  }

  /** Whether a value of the key "activity" only names one that came as a file. */
  public static boolean isKept(String value) {
    return value.startsWith(KEPT);
  }

  /** What its answers are filed under, in every edition and language. */
  public String id() {
    return isBuiltIn() ? LESSON_ID + keys.get(Lessons.LESSON) : activity.id();
  }

  public HandIn.Edition edition() {
    return new HandIn.Edition(id(), activity.revised(), activity.title());
  }

  /** Work on a built-in lesson may be in any language. Other work is left as it is. */
  public HandIn inOwnWords(HandIn work) {
    return isBuiltIn() ? work.reworded(activity.title(), questions) : work;
  }

  public String title(Texts texts) {
    return activity.title().isBlank() ? texts.get("activity.untitled") : activity.title();
  }

  /** Whether a step's picture would give an answer away on a worksheet. */
  public boolean hasTellingPicture(int number) {
    Lesson lesson = Lessons.named(keys.get(Lessons.LESSON));
    return lesson != null && lesson.tellingPictures().contains(number);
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
