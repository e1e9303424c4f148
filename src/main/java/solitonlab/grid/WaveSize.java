package solitonlab.grid;

import solitonlab.numerics.Interval;

/** The size that errors are measured against. */
public final class WaveSize {
  private WaveSize() {}

  /** The largest range of any of the arrays, and never so small that rounding counts as error. */
  public static double of(double[][] fields) {
    double scale = 1e-300;
    for (double[] field : fields) {
      Interval range = Interval.spanning(field);
      scale = Math.max(scale, Math.max(range.length(), 1e-6 * range.magnitude()));
    }
    return scale;
  }

  /** The largest {@link Grid#roughness} of the fields in a direction, as a share of their scale. */
  public static double roughness(Grid grid, double[][] fields, int direction) {
    double largest = 0;
    for (double[] field : fields) {
      largest = Math.max(largest, grid.roughness(field, direction));
    }
    return largest / of(fields);
  }
}
