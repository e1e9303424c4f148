package solitonlab.kdv.scattering;

import solitonlab.numerics.Interval;
import solitonlab.numerics.Quantiles;

/**
 * The flat level on which a wave stands.
 *
 * @param quietest the index of a sample in the middle of the longest stretch at that level
 * @param isFlat false if there is no such stretch; the level is then the median
 */
public record Background(double level, int quietest, boolean isFlat) {
  /** Samples count as level within this share of the range, and must make up this share of all. */
  private static final double TOLERANCE = 0.01;

  private static final double LEAST_SHARE = 0.2;

  /**
   * From evenly spaced samples of one period. The level at the seam is taken if enough samples
   * share it, and otherwise the commonest level.
   */
  public static Background of(double[] samples) {
    double tolerance = TOLERANCE * Interval.spanning(samples).length();
    double level = samples[0];
    if (count(samples, level, tolerance) < LEAST_SHARE * samples.length) {
      level = commonest(samples, tolerance);
    }
    boolean flat = count(samples, level, tolerance) >= LEAST_SHARE * samples.length;
    if (!flat) {
      level = Quantiles.median(samples);
    }
    int quietest = middleOfLongestStretch(samples, level, tolerance);
    return new Background(flat ? samples[quietest] : level, quietest, flat);
  }

  private static int count(double[] samples, double level, double tolerance) {
    int count = 0;
    for (double sample : samples) {
      count += Math.abs(sample - level) <= tolerance ? 1 : 0;
    }
    return count;
  }

  private static double commonest(double[] samples, double tolerance) {
    double best = samples[0];
    int most = 0;
    for (int i = 0; i < samples.length; i += Math.max(1, samples.length / 64)) {
      int count = count(samples, samples[i], tolerance);
      if (count > most) {
        most = count;
        best = samples[i];
      }
    }
    return best;
  }

  private static int middleOfLongestStretch(double[] samples, double level, double tolerance) {
    int longest = 0;
    int middle = 0;
    int length = 0;
    for (int i = 0; i < 2 * samples.length && longest < samples.length; i++) {
      length = Math.abs(samples[i % samples.length] - level) <= tolerance ? length + 1 : 0;
      if (length > longest) {
        longest = length;
        middle = (i - length / 2) % samples.length;
      }
    }
    return middle;
  }
}
