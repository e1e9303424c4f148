package solitonlab.solver;

import solitonlab.numerics.Interval;

/** The size that errors are measured against. */
public final class Scale {
  private Scale() {}

  /** The largest range of any of the arrays, and never so small that rounding counts as error. */
  public static double of(double[][] fields) {
    double scale = 1e-300;
    for (double[] field : fields) {
      Interval range = Interval.spanning(field);
      scale = Math.max(scale, Math.max(range.length(), 1e-6 * range.magnitude()));
    }
    return scale;
  }
}
