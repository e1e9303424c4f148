package solitonlab.numerics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;

/** Straight lines between points whose x never falls, and level beyond the first and the last. */
public final class Polyline {
  /** A straight line between two kept points, and by how many tolerances it misses another. */
  private record Piece(int from, int to, int farthest, double miss) {}

  private Polyline() {}

  public static double interpolate(double[] xs, double[] ys, double x) {
    int last = xs.length - 1;
    if (x <= xs[0] || x >= xs[last]) {
      return ys[x <= xs[0] ? 0 : last];
    }
    int low = Bisection.gapAt(xs, x);
    int high = Math.min(last, low + 1);
    return ys[low] + (ys[high] - ys[low]) * ((x - xs[low]) / (xs[high] - xs[low]));
  }

  /**
   * The indices of the ends and of the points that matter most, by Douglas and Peucker's rule:
   * until there are so many, or no other is off the line by more than a share of the range.
   */
  public static List<Integer> simplified(double[] xs, double[] ys, int most, double share) {
    double tolerance = share * Interval.spanning(ys).length();
    return simplified(xs, ys, most, List.of(), i -> tolerance);
  }

  /** The same, with some points that are kept in any case, and a tolerance for each point. */
  public static List<Integer> simplified(
      double[] xs, double[] ys, int most, List<Integer> seeds, IntToDoubleFunction tolerance) {
    BitSet kept = new BitSet();
    seeds.forEach(kept::set);
    kept.set(0);
    kept.set(xs.length - 1);
    PriorityQueue<Piece> pieces = new PriorityQueue<>((a, b) -> Double.compare(b.miss(), a.miss()));
    int from = 0;
    for (int to : indices(kept)) {
      pieces.add(piece(xs, ys, from, to, tolerance));
      from = to;
    }
    int count = kept.cardinality();
    for (Piece worst = pieces.remove();
        count++ < most && worst.miss() > 1;
        worst = pieces.remove()) {
      kept.set(worst.farthest());
      pieces.add(piece(xs, ys, worst.from(), worst.farthest(), tolerance));
      pieces.add(piece(xs, ys, worst.farthest(), worst.to(), tolerance));
    }
    return indices(kept);
  }

  private static List<Integer> indices(BitSet set) {
    List<Integer> indices = new ArrayList<>();
    for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
      indices.add(i);
    }
    return indices;
  }

  private static Piece piece(
      double[] xs, double[] ys, int from, int to, IntToDoubleFunction tolerance) {
    int farthest = from;
    double most = 0;
    for (int i = from + 1; i < to; i++) {
      double line = ys[from] + (ys[to] - ys[from]) * (xs[i] - xs[from]) / (xs[to] - xs[from]);
      double miss = Math.abs(line - ys[i]) / tolerance.applyAsDouble(i);
      if (miss > most) {
        most = miss;
        farthest = i;
      }
    }
    return new Piece(from, to, farthest, most);
  }
}
