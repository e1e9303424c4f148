package solitonlab.kdv.equation;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.WaveSize;
import solitonlab.numerics.Vectors;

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

  /**
   * The mean over the nodes of ∂f_i/∂u_i for field i: the speed at which its ripples are carried.
   */
  default double meanSpeed(double[][] states, int field) {
    double nudge = 1e-4 * Math.max(1e-100, WaveSize.of(states));
    double[][] moved = Vectors.copyOf(states);
    double[][] fluxes = Vectors.copyOf(states);
    double sum = 0;
    for (int side = -1; side <= 1; side += 2) {
      for (int i = 0; i < moved[field].length; i++) {
        moved[field][i] = states[field][i] + side * nudge;
      }
      evaluate(moved, fluxes);
      for (double flux : fluxes[field]) {
        sum += side * flux;
      }
    }
    double speed = sum / (2 * nudge * states[field].length);
    // A flux such as sqrt(u) may have no value just beyond the data.
    return Double.isFinite(speed) ? speed : 0;
  }
}
