package solitonlab.kdv.fourier;

/**
 * The weights of Cox and Matthews' ETDRK4 for one step τ, a complex number for each mode, from z =
 * τL and the functions φ_0 = exp z, φ_(n+1) = (φ_n - 1/n!) / z.
 */
final class ExponentialWeights {
  private static final int SERIES_TERMS = 20;

  /** exp(z/2), and τ φ_1(z/2) / 2. */
  final double[] halfDecay;

  final double[] halfForcing;

  /** τ times φ_1 - 3φ_2 + 4φ_3, 2φ_2 - 4φ_3 and 4φ_3 - φ_2. */
  final double[] first;

  final double[] middle;
  final double[] last;

  /** The symbol holds L for each mode. */
  ExponentialWeights(double[] symbol, double step) {
    halfDecay = new double[symbol.length];
    halfForcing = new double[symbol.length];
    first = new double[symbol.length];
    middle = new double[symbol.length];
    last = new double[symbol.length];
    double[] half = new double[8];
    double[] whole = new double[8];
    for (int i = 0; i < symbol.length; i += 2) {
      phi(step * symbol[i] / 2, step * symbol[i + 1] / 2, half);
      phi(step * symbol[i], step * symbol[i + 1], whole);
      for (int part = 0; part < 2; part++) {
        halfDecay[i + part] = half[part];
        halfForcing[i + part] = step / 2 * half[2 + part];
        first[i + part] = step * (whole[2 + part] - 3 * whole[4 + part] + 4 * whole[6 + part]);
        middle[i + part] = step * (2 * whole[4 + part] - 4 * whole[6 + part]);
        last[i + part] = step * (4 * whole[6 + part] - whole[4 + part]);
      }
    }
  }

  /**
   * Fills in φ_0 to φ_3 of z = re + i im. Near z = 0 the recurrence loses digits, so there it runs
   * downwards from a high n.
   */
  private static void phi(double re, double im, double[] out) {
    double squared = re * re + im * im;
    if (squared < 1) {
      // n! φ_n = 1 + z (n + 1)! φ_(n+1) / (n + 1).
      double scaledRe = 1;
      double scaledIm = 0;
      for (int n = SERIES_TERMS; n >= 0; n--) {
        double nextRe = 1 + (re * scaledRe - im * scaledIm) / (n + 1);
        scaledIm = (re * scaledIm + im * scaledRe) / (n + 1);
        scaledRe = nextRe;
        if (n < 4) {
          out[2 * n] = scaledRe / factorial(n);
          out[2 * n + 1] = scaledIm / factorial(n);
        }
      }
      return;
    }
    out[0] = Math.exp(re) * Math.cos(im);
    out[1] = Math.exp(re) * Math.sin(im);
    for (int n = 0; n < 3; n++) {
      double rest = out[2 * n] - 1 / factorial(n);
      out[2 * n + 2] = (rest * re + out[2 * n + 1] * im) / squared;
      out[2 * n + 3] = (out[2 * n + 1] * re - rest * im) / squared;
    }
  }

  private static double factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }
}
