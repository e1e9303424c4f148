package solitonlab.numerics;

/** Koren's limiter, which is of third order where it leaves the slope alone. */
public final class Koren {
  private Koren() {}

  /** From a cell's centre to a face, given the differences behind that cell and across the face. */
  public static double toFace(double behind, double ahead) {
    if (behind * ahead <= 0) {
      return 0;
    }
    double smooth = (behind + 2 * ahead) * (1.0 / 6);
    double lesser = Math.abs(behind) < Math.abs(ahead) ? behind : ahead;
    return Math.abs(smooth) < Math.abs(lesser) ? smooth : lesser;
  }

  /** The flux q f between k and k + step, with f from upwind. */
  public static double flux(double q, double[] f, int k, int step) {
    double here = f[k];
    double next = f[k + step];
    return q
        * (q > 0
            ? here + toFace(here - f[k - step], next - here)
            : next + toFace(next - f[k + 2 * step], here - next));
  }
}
