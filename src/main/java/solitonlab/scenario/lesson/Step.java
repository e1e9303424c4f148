package solitonlab.scenario.lesson;

import solitonlab.scenario.Scenario;
import solitonlab.text.EnumWords;

/**
 * One question of a lesson: a simulation that waits at its start, three predictions to choose from,
 * and the run that settles the matter.
 *
 * @param number from 1
 * @param right the prediction that comes true
 * @param changes the keys that change once the student has predicted
 */
public record Step(String lesson, int number, Choice right, Scenario simulation, Scenario changes) {
  /** No second plot, since it would give the answer away; one pass of five seconds. */
  private static final Scenario STAGING =
      Scenario.DEFAULT.with("view", "none").with("view.loop", "off").with("view.pace", "2");

  /** The predictions on offer. */
  public enum Choice {
    A,
    B,
    C
  }

  /** What the student sees while predicting. */
  public Scenario setup() {
    return staged().with("view.time", "0");
  }

  /** What the student sees afterwards. */
  public Scenario outcome() {
    return staged().with(changes);
  }

  public String questionId() {
    return id("ask");
  }

  public String choiceId(Choice choice) {
    return id(EnumWords.of(choice));
  }

  public String explanationId() {
    return id("why");
  }

  private String id(String part) {
    return "lesson." + lesson + "." + number + "." + part;
  }

  private Scenario staged() {
    return STAGING.with(simulation).with("lesson", lesson).with("step", "" + number);
  }
}
