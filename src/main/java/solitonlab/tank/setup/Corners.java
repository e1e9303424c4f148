package solitonlab.tank.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.numerics.Interval;

/** Finds where a function has a kink, a jump or a top. */
final class Corners {
  /** How much sharper than its surroundings a bend must be. */
  private static final double SHARPNESS = 8;

  private static final int HALVINGS = 32;
  private static final int TOP_TRIALS = 16;

  /** A spike has ended this many places from its top. */
  private static final int SPIKE = 3;

  private Corners() {}

  /** From left to right. The samples are the function's at the even places. */
  static List<Double> of(DoubleUnaryOperator function, double[] places, double[] samples) {
    Interval range = Interval.spanning(samples);
    double noise = 1e-9 * range.magnitude() + 1e-6 * range.length();
    double[] bends = new double[samples.length + 2];
    for (int i = 1; i + 1 < samples.length; i++) {
      bends[i + 1] = Math.abs(samples[i - 1] - 2 * samples[i] + samples[i + 1]);
    }
    List<Double> corners = new ArrayList<>();
    for (int i = 0; i + 1 < samples.length; i++) {
      // A corner between two samples bends the line at both, and at no other.
      double here = bends[i + 1] + bends[i + 2];
      if (here > noise && here > SHARPNESS * (bends[i] + bends[i + 3])) {
        corners.add(
            closeIn(
                function, places[Math.max(0, i - 1)], places[Math.min(places.length - 1, i + 2)]));
        i++;
      }
    }
    return corners;
  }

  /** Its local maxima, which may lie between the places. */
  static List<Double> tops(DoubleUnaryOperator function, double[] places, double[] samples) {
    List<Double> tops = new ArrayList<>();
    for (int i = 1; i + 1 < samples.length; i++) {
      if (samples[i] > samples[i - 1] && samples[i] >= samples[i + 1]) {
        double top = places[i];
        double height = samples[i];
        for (int k = 1; k < TOP_TRIALS; k++) {
          double x = places[i - 1] + (places[i + 1] - places[i - 1]) * k / TOP_TRIALS;
          double here = function.applyAsDouble(x);
          top = here > height ? x : top;
          height = here > height ? here : height;
        }
        tops.add(top);
      }
    }
    return tops;
  }

  /**
   * Those of the tops that are only a few places wide, so that their corners can't be told apart.
   */
  static List<Double> spikes(List<Double> tops, double[] places, double[] samples) {
    List<Double> spikes = new ArrayList<>();
    for (double top : tops) {
      int i = (int) ((top - places[0]) / (places[1] - places[0]) + 0.5);
      if (i > SPIKE && i + SPIKE + 1 < samples.length) {
        double rise =
            Math.max(samples[i], Math.max(samples[i - 1], samples[i + 1]))
                - Math.max(samples[i - SPIKE], samples[i + SPIKE]);
        double flanks =
            Math.abs(samples[i - SPIKE] - samples[i - SPIKE - 1])
                + Math.abs(samples[i + SPIKE] - samples[i + SPIKE + 1]);
        if (rise > SHARPNESS * flanks) {
          spikes.add(top);
        }
      }
    }
    return spikes;
  }

  /** Keeps the most bent of an interval's three overlapping halves. */
  private static double closeIn(DoubleUnaryOperator function, double from, double to) {
    double left = from;
    double quarter = (to - from) / 4;
    double[] values = new double[5];
    for (int round = 0; round < HALVINGS; round++, quarter /= 2) {
      for (int i = 0; i < values.length; i++) {
        values[i] = function.applyAsDouble(left + i * quarter);
      }
      int best = 1;
      for (int half = 0; half < 3; half += 2) {
        best = bend(values, half) > bend(values, best) ? half : best;
      }
      left += best * quarter;
    }
    return left + 2 * quarter;
  }

  private static double bend(double[] values, int first) {
    return Math.abs(values[first] - 2 * values[first + 1] + values[first + 2]);
  }
}
