package solitonlab.numerics;

import java.util.ArrayList;
import java.util.List;

/** Straight lines between points whose x never falls, and level beyond the first and the last. */
public final class Polyline {
  private Polyline() {}

  public static double interpolate(double[] xs, double[] ys, double x) {
    int low = 0;
    int high = xs.length - 1;
    if (x <= xs[low] || x >= xs[high]) {
      return ys[x <= xs[low] ? low : high];
    }
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (xs[middle] <= x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return ys[low] + (ys[high] - ys[low]) * ((x - xs[low]) / (xs[high] - xs[low]));
  }

  /**
   * The indices of the ends and of the points that matter most, by Douglas and Peucker's rule:
   * until there are so many, or no other is off the line by more than a share of the range.
   */
  public static List<Integer> simplified(double[] xs, double[] ys, int most, double share) {
    List<Integer> kept = new ArrayList<>(List.of(0, xs.length - 1));
    while (kept.size() < most) {
      double worst = share * Interval.spanning(ys).length();
      int chosen = -1;
      int place = 0;
      for (int piece = 1; piece < kept.size(); piece++) {
        int from = kept.get(piece - 1);
        int to = kept.get(piece);
        for (int i = from + 1; i < to; i++) {
          double off =
              Math.abs(
                  ys[from]
                      + (ys[to] - ys[from]) * (xs[i] - xs[from]) / (xs[to] - xs[from])
                      - ys[i]);
          if (off > worst) {
            worst = off;
            chosen = i;
            place = piece;
          }
        }
      }
      if (chosen < 0) {
        break;
      }
      kept.add(place, chosen);
    }
    return kept;
  }
}
