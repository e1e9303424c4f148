package solitonlab.scenario.lesson;

import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

/**
 * One question of a lesson: a simulation that waits at its start, three predictions to choose from,
 * and the run that settles the matter.
 *
 * @param number from 1
 * @param right the index of the prediction that comes true
 * @param setupKeys a link
 * @param outcomeKeys the keys that change once the student has predicted
 */
public record Step(String lesson, int number, int right, String setupKeys, String outcomeKeys) {
  public static final String LETTERS = "abc";

  /** No second plot, since it would give the answer away; one pass of five seconds. */
  private static final String STAGING = "view=none&view.loop=off&view.pace=2&";

  /** What the student sees while predicting. */
  public Scenario setup() {
    return read(setupKeys + "&view.time=0");
  }

  /** What the student sees afterwards. */
  public Scenario outcome() {
    return read(setupKeys + "&" + outcomeKeys);
  }

  public String questionId() {
    return id("ask");
  }

  public String choiceId(int choice) {
    return id(LETTERS.substring(choice, choice + 1));
  }

  public String explanationId() {
    return id("why");
  }

  private String id(String part) {
    return "lesson." + lesson + "." + number + "." + part;
  }

  private Scenario read(String keys) {
    return Link.read(STAGING + keys + "&lesson=" + lesson + "&step=" + number).scenario();
  }
}
