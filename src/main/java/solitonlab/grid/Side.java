package solitonlab.grid;

import java.util.Arrays;
import solitonlab.numerics.Interval;

/** The domain along one direction, with its ends. Nothing else wraps a position. */
public record Side(double from, double to, Ends ends) {
  public static Side periodic(Interval range) {
    return of(range, Ends.JOINED);
  }

  public static Side of(Interval range, Ends ends) {
    return new Side(range.from(), range.to(), ends);
  }

  public Interval range() {
    return new Interval(from, to);
  }

  public double length() {
    return to - from;
  }

  public boolean isPeriodic() {
    return ends.left() == Ends.End.PERIODIC;
  }

  /** The image of x in [from, to) if the ends are joined, and otherwise x itself. */
  public double wrap(double x) {
    return isPeriodic() ? x - length() * Math.floor((x - from) / length()) : x;
  }

  /** The place in the domain that stands for x: its image, or else the nearer end. */
  public double inside(double x) {
    return isPeriodic() ? wrap(x) : Math.max(from, Math.min(to, x));
  }

  /** The shortest way to make a displacement, which may lead across joined ends. */
  public double shortest(double displacement) {
    return isPeriodic()
        ? displacement - length() * Math.floor(displacement / length() + 0.5)
        : displacement;
  }

  /** The index that stands for any index into a row of values along this side. */
  public int index(int index, int count) {
    return isPeriodic() ? Math.floorMod(index, count) : Math.max(0, Math.min(count - 1, index));
  }

  /** So many evenly spaced places that cover the side. Of joined ends, only the first is one. */
  public double[] cover(int count) {
    int gaps = isPeriodic() ? count : Math.max(1, count - 1);
    return Arrays.copyOf(range().evenPlaces(gaps, gaps + 1), count);
  }
}
