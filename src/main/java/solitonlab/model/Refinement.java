package solitonlab.model;

import java.util.function.UnaryOperator;
import solitonlab.grid.Axis;

/**
 * The finer run from which the error of a run is estimated.
 *
 * @param finer makes each of its axes from the checked run's
 * @param keptError the share of the checked run's error that it still has
 * @param takesOwnSteps whether its steps follow its own stability, rather than halve the others
 */
public record Refinement(
    Discretization discretization,
    UnaryOperator<Axis> finer,
    double keptError,
    boolean takesOwnSteps) {
  /** The same method with ratio times the cells: after Richardson, ratio^-order of the error. */
  public static Refinement of(Discretization same, double ratio, int order) {
    return new Refinement(same, axis -> axis.refined(ratio), Math.pow(ratio, -order), false);
  }
}
