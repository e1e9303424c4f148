package solitonlab.model;

/** An optional part of a {@link Discretization}: the order of convergence that theory promises. */
@FunctionalInterface
public interface RateTheory {
  /** For a smooth wave, as the step is refined alone or with the mesh; NaN if there is none. */
  double expectedRate(boolean stepAlone);

  static RateTheory of(Discretization discretization) {
    return discretization instanceof RateTheory own ? own : stepAlone -> Double.NaN;
  }
}
