package solitonlab.scenario.lesson;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.Control;
import solitonlab.scenario.activity.Question;
import solitonlab.text.EnumWords;
import solitonlab.text.Texts;

/**
 * One question of a built-in lesson: a simulation, and the run that settles the matter. Its words
 * are among the interface's texts.
 *
 * @param number from 1
 * @param changes the keys that change once the student has answered
 */
public record Step(
    String lesson,
    int number,
    Answer right,
    Scenario simulation,
    Scenario changes,
    List<Control> controls) {
  /** No second plot, since it would give the answer away; one pass of five seconds. */
  private static final Scenario STAGING =
      Scenario.DEFAULT.with("view", "none").with("view.loop", "off").with("view.pace", "2");

  /** The right answer. */
  public sealed interface Answer {}

  /** The predictions on offer. */
  public enum Choice implements Answer {
    A,
    B,
    C
  }

  /** A number to measure or to work out. */
  public record Amount(String value, String tolerance, String unit) implements Answer {}

  /** A few words of her own, which are not marked. */
  public record OwnWords() implements Answer {}

  /** What the student sees first. */
  public Scenario setup() {
    return placed(inWords(Texts.parse("")).setup());
  }

  /** What the student sees after answering. */
  public Scenario outcome() {
    return placed(inWords(Texts.parse("")).outcome());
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

  /** A number that changes nothing on the screen is to be measured, so its run does not wait. */
  public ActivityStep inWords(Texts texts) {
    Scenario staged = STAGING.with(simulation);
    boolean changing = !changes.equals(Scenario.DEFAULT);
    return new ActivityStep(
        Integer.toString(number),
        texts.get(questionId()),
        staged,
        changing ? staged.with(changes) : null,
        right instanceof Choice || changing,
        controls,
        question(texts),
        texts.get(explanationId()));
  }

  private Question question(Texts texts) {
    if (right instanceof Amount amount) {
      return Question.number(amount.value(), amount.tolerance(), amount.unit());
    }
    if (right instanceof OwnWords) {
      return new Question(Question.Kind.TEXT, List.of(), 0, "", "", "");
    }
    List<Choice> choices = List.of(Choice.values());
    List<String> options = new ArrayList<>();
    choices.forEach(choice -> options.add(texts.get(choiceId(choice))));
    return Question.choice(options, choices.indexOf((Choice) right) + 1);
  }

  private String id(String part) {
    return "lesson." + lesson + "." + number + "." + part;
  }

  private Scenario placed(Scenario scenario) {
    return scenario.with("lesson", lesson).with("step", "" + number);
  }
}
