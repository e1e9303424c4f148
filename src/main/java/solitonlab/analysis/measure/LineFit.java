package solitonlab.analysis.measure;

import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Interval;

/** The least-squares line y = slope · x + intercept. */
public record LineFit(double slope, double intercept) {
  /** Values of x that differ by less than this share of their size fix no slope. */
  private static final double LEAST_SPREAD = 1e-3;

  /** Null unless the points have different x. */
  public static @Nullable LineFit through(double[] xs, double[] ys) {
    Interval range = Interval.spanning(xs);
    if (xs.length < 2 || !(range.length() > LEAST_SPREAD * range.magnitude())) {
      return null;
    }
    double meanX = 0;
    double meanY = 0;
    for (int i = 0; i < xs.length; i++) {
      meanX += xs[i] / xs.length;
      meanY += ys[i] / xs.length;
    }
    double squares = 0;
    double products = 0;
    for (int i = 0; i < xs.length; i++) {
      squares += (xs[i] - meanX) * (xs[i] - meanX);
      products += (xs[i] - meanX) * (ys[i] - meanY);
    }
    return new LineFit(products / squares, meanY - products / squares * meanX);
  }

  /** The best line through the origin. Some x must differ from 0. */
  public static LineFit proportion(double[] xs, double[] ys) {
    double squares = 0;
    double products = 0;
    for (int i = 0; i < xs.length; i++) {
      squares += xs[i] * xs[i];
      products += xs[i] * ys[i];
    }
    return new LineFit(products / squares, 0);
  }

  public double at(double x) {
    return slope * x + intercept;
  }
}
