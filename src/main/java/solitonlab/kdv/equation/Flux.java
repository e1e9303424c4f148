package solitonlab.kdv.equation;

import org.jspecify.annotations.Nullable;

/** The hyperbolic flux in one direction: f(u), or (P(u, v), Q(u, v)) for a pair. */
public interface Flux {
  /** Fills fluxes[field][node] from states[field][node]. */
  void evaluate(double[][] states, double[][] fluxes);

  /** A bound on the wave speed over all states between those at nodes i and j. */
  double speedBetween(double[][] states, int i, int j);

  /** A bound on {@link #speedBetween} for any two of the nodes. */
  double speedBound(double[][] states);

  /** Whether the flux is the same for every state, and so moves nothing. */
  boolean isConstant();

  /**
   * A constant symmetric A for which A f is a gradient, or null if there is none. With it, the
   * equation conserves a quadratic form and a Hamiltonian.
   */
  double @Nullable [][] symmetrizer();
}
