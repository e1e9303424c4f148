package solitonlab.grid;

import solitonlab.numerics.Interval;

/** The size that errors are measured against. */
public final class WaveSize {
  /** An error of this share of the size shows in the picture. */
  public static final double VISIBLE = 3e-3;

  /** A field smaller than this share of the largest may be mere rounding. */
  private static final double LEAST_SHARE = 1e-9;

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

  /** The size of each array by itself, so that a large field does not hide a small one. */
  public static double[] ofEach(double[][] fields) {
    double least = LEAST_SHARE * of(fields);
    double[] sizes = new double[fields.length];
    for (int field = 0; field < sizes.length; field++) {
      sizes[field] = Math.max(least, of(new double[][] {fields[field]}));
    }
    return sizes;
  }

  /** The largest {@link Grid#roughness} in a direction, each field's as a share of its size. */
  public static double roughness(Grid grid, double[][] fields, int direction) {
    double[] sizes = ofEach(fields);
    double largest = 0;
    for (int field = 0; field < sizes.length; field++) {
      largest = Math.max(largest, grid.roughness(fields[field], direction) / sizes[field]);
    }
    return largest;
  }
}
