package solitonlab.model;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import solitonlab.grid.Axis;

/**
 * The finer run from which the error of a run is estimated.
 *
 * @param finer makes each of its axes from the checked run's
 * @param keptError the share of the checked run's error that it still has
 * @param takesOwnSteps whether its steps follow its own stability, rather than halve the others
 * @param longestStep a bound on its steps from the state that it starts with
 * @param checksExact whether it is trusted to find out an exact solution that solves nothing
 * @param isCostly whether it takes so much longer than the run that it cannot keep up with play
 */
public record Refinement(
    Discretization discretization,
    UnaryOperator<Axis> finer,
    double keptError,
    boolean takesOwnSteps,
    ToDoubleFunction<State> longestStep,
    boolean checksExact,
    boolean isCostly) {

  public Refinement(
      Discretization discretization,
      UnaryOperator<Axis> finer,
      double keptError,
      boolean takesOwnSteps) {
    this(
        discretization,
        finer,
        keptError,
        takesOwnSteps,
        start -> Double.POSITIVE_INFINITY,
        false,
        false);
  }

  /** The same method with ratio times the cells: after Richardson, ratio^-order of the error. */
  public static Refinement of(Discretization same, double ratio, int order) {
    return new Refinement(same, axis -> axis.refined(ratio), Math.pow(ratio, -order), false);
  }

  public Refinement with(ToDoubleFunction<State> longest, boolean trusted) {
    return new Refinement(
        discretization, finer, keptError, takesOwnSteps, longest, trusted, isCostly);
  }
}
