package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Quantiles;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/**
 * Takes the scatter out of measured points. A wave through two close points of different heights
 * has a sharp corner, and the mesh that follows it is many times finer than the rest needs.
 */
public final class Smoothing {
  /** With fewer points, nothing tells the scatter from the shape. */
  public static final int FEWEST_POINTS = 5;

  /** Points are close if their gap is less than this part of the usual one. */
  private static final double CLOSE = 0.25;

  /** Between close points, a slope this many times those beside it is a corner. */
  private static final double STEEP = 3;

  private static final int NEIGHBOURS = 4;
  private static final int SAMPLED_GAPS = 1000;

  private Smoothing() {}

  /** Names the first pair of close points that make a corner, if there is one. */
  static @Nullable Message advice(double[] x, double[] u) {
    double close = x.length < FEWEST_POINTS ? 0 : CLOSE * usualGap(x);
    for (int i = 1; i + 2 < x.length; i++) {
      if (x[i + 1] - x[i] < close
          && steepness(x, u, i)
              > STEEP * Math.max(steepness(x, u, i - 1), steepness(x, u, i + 1))) {
        return Message.of("import.note.corner", Numbers.significant(x[i], 5));
      }
    }
    return null;
  }

  /** Close points become their mean, and then each height that of a parabola fitted around it. */
  static ImportedProfile applied(ImportedProfile profile, double[] x) {
    double gap = usualGap(x);
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int i = 1; i < x.length; i++) {
      if (x[i] - x[starts.get(starts.size() - 1)] >= CLOSE * gap) {
        starts.add(i);
      }
    }
    starts.add(x.length);
    double[] places = means(x, starts);
    double[] second = profile.v();
    List<Message> notes = new ArrayList<>(profile.notes());
    notes.add(Message.of("import.note.smoothed", "" + (x.length - places.length)));
    return new ImportedProfile(
        profile.x() == null ? null : places,
        fitted(places, means(profile.u(), starts), gap),
        second == null ? null : fitted(places, means(second, starts), gap),
        profile.columns(),
        profile.labels(),
        notes);
  }

  private static double steepness(double[] x, double[] u, int i) {
    return Math.abs(u[i + 1] - u[i]) / (x[i + 1] - x[i]);
  }

  /** The median. */
  private static double usualGap(double[] x) {
    int stride = 1 + x.length / SAMPLED_GAPS;
    double[] gaps = new double[(x.length - 1) / stride];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = x[i * stride + 1] - x[i * stride];
    }
    return Quantiles.median(gaps);
  }

  private static double[] means(double[] values, List<Integer> starts) {
    double[] means = new double[starts.size() - 1];
    for (int k = 0; k < means.length; k++) {
      for (int i = starts.get(k); i < starts.get(k + 1); i++) {
        means[k] += values[i] / (starts.get(k + 1) - starts.get(k));
      }
    }
    return means;
  }

  /** Least squares, weighted by a bell as wide as the usual gap. The two ends stay. */
  private static double[] fitted(double[] x, double[] u, double width) {
    double[] smooth = u.clone();
    for (int i = 1; i + 1 < x.length; i++) {
      // The moments Σ w sᵏ and Σ w sᵏ u, with s the distance in widths.
      double[] m = new double[5];
      double[] r = new double[5];
      for (int j = Math.max(0, i - NEIGHBOURS); j <= Math.min(x.length - 1, i + NEIGHBOURS); j++) {
        double s = (x[j] - x[i]) / width;
        double term = Math.exp(-s * s / 2);
        for (int k = 0; k < m.length; k++, term *= s) {
          m[k] += term;
          r[k] += term * (u[j] - u[i]);
        }
      }
      // Cramer's rule for the parabola's constant term.
      double a = m[2] * m[4] - m[3] * m[3];
      double b = m[2] * m[3] - m[1] * m[4];
      double c = m[1] * m[3] - m[2] * m[2];
      double determinant = a * m[0] + b * m[1] + c * m[2];
      if (determinant > 1e-9) {
        smooth[i] += (a * r[0] + b * r[1] + c * r[2]) / determinant;
      }
    }
    return smooth;
  }
}
