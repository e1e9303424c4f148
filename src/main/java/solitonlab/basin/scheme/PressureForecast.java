package solitonlab.basin.scheme;

/**
 * Guesses a step's pressure from the last two, as if it swung at one frequency everywhere. That
 * frequency is fitted to the steps before, and for a wave train it saves half of the sweeps.
 */
final class PressureForecast {
  private final BasinFlow flow;
  private final double[] earlier;

  /** Σ pₙ pₙ₋₁ of the last call, and the fitted 2 - 2 cos ωτ. */
  private double lastProduct;

  private double curvature;

  PressureForecast(BasinFlow flow) {
    this.flow = flow;
    earlier = new double[flow.mesh.size];
  }

  /** Puts the guess in place of the last pressure, and returns its largest square. */
  double advance(double[] pressure) {
    double[] before = earlier;
    boolean[] rough = flow.rough;
    double trend = 2 * flow.lookAhead;
    double kept = trend > 0 ? 1 - curvature : 1;
    double largest = 0;
    double product = 0;
    double squares = 0;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double last = pressure[k];
      double guess = rough[k] ? 0 : kept * last + trend * (last - before[k]);
      product += last * before[k];
      squares += before[k] * before[k];
      largest = guess * guess > largest ? guess * guess : largest;
      before[k] = last;
      pressure[k] = guess;
    }
    boolean fits = trend > 0 && lastProduct > 0 && squares > 0;
    curvature = fits ? Math.max(0, Math.min(1, 2 - (product + lastProduct) / squares)) : 0;
    lastProduct = trend > 0 ? product : 0;
    return largest;
  }
}
