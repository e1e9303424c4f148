package solitonlab.kdv.solitary;

import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.numerics.Quadrature;

/** The part of a flux that steepens waves on still water. */
final class Nonlinearity {
  private static final Quadrature RULE = Quadrature.gauss(20);

  private Nonlinearity() {}

  /** N(u) = f(u) - f(0) - f'(0) u. */
  static double of(ScalarFlux flux, double u) {
    return flux.value(u) - flux.value(0) - flux.slope(0) * u;
  }

  /**
   * 2 ∫₀ᵘ N / u², by how much a wave of height u outruns the longest linear waves. As 2 ∫₀¹ (1 - σ)
   * N'(σu) dσ it has no cancellation at small u, and σ = r² smooths fractional powers.
   */
  static double speedGain(ScalarFlux flux, double u) {
    double still = flux.slope(0);
    return RULE.integrate(r -> 4 * r * (1 - r * r) * (flux.slope(r * r * u) - still), 0, 1);
  }
}
