package solitonlab.scenario.activity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.text.Identifiers;

/**
 * One screen of an activity.
 *
 * @param id the same wherever the step is moved, and whatever is changed in it
 * @param after the simulation that an answer brings up, if it is another one
 * @param waits whether the simulation stands still until the question is answered
 */
public record ActivityStep(
    String id,
    String text,
    Scenario simulation,
    @Nullable Scenario after,
    boolean waits,
    List<Control> controls,
    Question question,
    String explanation) {
  public static final int LONGEST_TEXT = 2000;

  private static final String TIME = "view.time";

  /** These belong to the page around a simulation. */
  private static final List<String> SURROUNDINGS =
      List.of(
          "lesson",
          "step",
          Activity.KEY,
          HandIn.KEY,
          "embed",
          "present",
          "exhibit",
          "lang",
          "view.formulas");

  /** A step with this simulation and no words yet. A game needs the tools, so they are shown. */
  public static ActivityStep showing(Scenario screen) {
    List<Control> controls = screen.has("view.round") ? List.of(Control.TOOLS) : List.of();
    return new ActivityStep(
        Identifiers.random(), "", captured(screen), null, true, controls, Question.NONE, "");
  }

  /** What a step keeps of the screen. */
  public static Scenario captured(Scenario screen) {
    return screen.only(key -> !SURROUNDINGS.contains(key));
  }

  public boolean asks() {
    return question.kind() != Question.Kind.NONE;
  }

  /** Whether the student predicts first, and then watches. */
  public boolean isPrediction() {
    return waits && asks();
  }

  /** Whether an answer changes what is on the screen. */
  public boolean hasOutcome() {
    return isPrediction() || after != null;
  }

  /** What the student sees first. */
  public Scenario setup() {
    String span = simulation.get(Setting.T);
    String start = span.contains(":") ? span.substring(0, span.indexOf(':')) : "0";
    return isPrediction() && !simulation.has(TIME) ? simulation.with(TIME, start) : simulation;
  }

  /** What the student sees after answering. */
  public Scenario outcome() {
    Scenario next = after == null ? simulation : after;
    return isPrediction() ? next.without(TIME) : next;
  }

  public ActivityStep withSimulations(Scenario first, @Nullable Scenario second) {
    return new ActivityStep(id, text, first, second, waits, controls, question, explanation);
  }

  ActivityStep tidied() {
    return new ActivityStep(
        id, text, simulation, after, waits, controls, question.tidied(), explanation);
  }
}
