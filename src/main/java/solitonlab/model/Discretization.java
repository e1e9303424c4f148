package solitonlab.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Grid;
import solitonlab.numerics.Interval;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** A problem together with the way to solve it: all that a run asks of a model. */
public interface Discretization {
  Problem problem();

  NamedMethod method();

  /**
   * The rate that theory promises for a smooth wave as the step is refined, alone or with the mesh;
   * NaN if there is none.
   */
  default double expectedRate(boolean stepAlone) {
    return Double.NaN;
  }

  /** A new one for each run. */
  MeshControl meshControl();

  /** Loaded with the state. */
  Stepper stepper(State state);

  /** The horizon is the length of the run or, if it is endless, its time scale. */
  StepControl stepControl(Grid grid, Stepper stepper, double horizon);

  Refinement refinement();

  /** A bound on the steps of the finer run from this state, where half steps would not do. */
  default double longestCheckStep(State finerStart) {
    return Double.POSITIVE_INFINITY;
  }

  /** The state at the start. Throws an {@link InputException} if it is not a number. */
  default State start(Grid grid) {
    return new State(problem().start(), 0, grid, problem().initialValues(grid));
  }

  /** What others see of a state. The frame may share the state's arrays. */
  default Frame frame(State state) {
    return new Frame(state.time(), state.steps(), state.grid(), state.values());
  }

  /**
   * Reasons to doubt a frame. Those about the data show in the first frame, and the others in later
   * ones, so a caller keeps what each frame adds.
   */
  default List<Warning> warnings(Frame frame) {
    return List.of();
  }

  /** What to do about an error of this size, if anything. A run is advised only once. */
  default List<Warning> advice(double error) {
    return List.of();
  }

  /** Whether the second run is trusted to find out an exact solution that solves nothing. */
  default boolean checksExact() {
    return false;
  }

  default BlowUpWatch blowUpWatch(State first) {
    return (grid, values) -> !Double.isFinite(Interval.spanning(values[0]).length());
  }

  /** Blames the setting that most likely let the solution run away after this state. */
  default InputException blowUp(State last, double stableStep) {
    return new InputException(
        "dt", Message.of("run.blowUp.step", Numbers.significant(last.time(), 4)));
  }

  /** The id of the text that says how the error is found: against the exact solution, or not. */
  default String errorTextId(boolean exact) {
    return exact ? "accuracy.byExact" : "accuracy.bySecondRun";
  }

  /** About how much memory a run holds for each node of its grid. */
  default double bytesPerNode() {
    return 500;
  }

  /** Null unless the method's steps can be taken apart. */
  default @Nullable StepTracer stepTracer() {
    return null;
  }
}
