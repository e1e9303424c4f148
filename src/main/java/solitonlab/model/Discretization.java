package solitonlab.model;

import solitonlab.grid.Grid;
import solitonlab.text.InputException;

/**
 * A problem together with the way to solve it: all that a run asks of a model. It may also be a
 * {@link BlowUpGuard}, a {@link Diagnosis}, an {@link Adviser}, a {@link RateTheory}, {@link
 * ScriptFields} or a {@link Carrier}.
 */
public interface Discretization {
  Problem problem();

  NamedMethod method();

  /** A new one for each run. */
  MeshControl meshControl();

  /** The state at the start. Throws an {@link InputException} if it is not a number. */
  State start(Grid grid);

  /** What others see of a state. The frame may share the state's arrays. */
  Frame frame(State state);

  /** Loaded with the state. */
  Stepper stepper(State state);

  /** The horizon is the length of the run or, if it is endless, its time scale. */
  StepControl stepControl(Grid grid, Stepper stepper, double horizon);

  Refinement refinement();

  /** About how much memory a run holds for each node of its grid. */
  double bytesPerNode();
}
