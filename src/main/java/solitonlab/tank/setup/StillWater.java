package solitonlab.tank.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;

/**
 * The level that a tank's start counts from. The sea rises to it, but behind land that stands
 * higher, a hollow above 0 is left as it was.
 */
public final class StillWater {
  private final double level;

  /** Each from watershed to watershed. */
  private final List<Interval> cutOff = new ArrayList<>();

  /** The sea comes from where the bed is below 0 or at its lowest, and from a paddle. */
  public StillWater(double level, DoubleUnaryOperator bed, Side side, boolean hasPaddle) {
    this.level = level;
    if (level <= 0) {
      return;
    }
    double[] places = Survey.placesAlong(side);
    double[] heights = new double[places.length];
    Arrays.setAll(heights, i -> bed.applyAsDouble(places[i]));
    boolean[] sea = new boolean[places.length];
    double lowest = Interval.spanning(heights).from();
    for (int i = 0; i < sea.length; i++) {
      sea[i] = heights[i] < 0 || heights[i] == lowest || (hasPaddle && i == 0);
    }
    flood(sea, heights, side.isPeriodic());
    for (int i = 0; i < sea.length; i++) {
      if (!sea[i] && heights[i] < level && at(places[i]) == level) {
        cutOff.add(
            new Interval(
                watershed(places, heights, sea, i, -1), watershed(places, heights, sea, i, 1)));
      }
    }
  }

  public double level() {
    return level;
  }

  /** The level, or 0 where the sea is shut out. */
  public double at(double x) {
    for (Interval land : cutOff) {
      if (x > land.from() && x < land.to()) {
        return 0;
      }
    }
    return level;
  }

  /** Between joined ends it goes round twice, and so across the seam. */
  private void flood(boolean[] sea, double[] heights, boolean joined) {
    int count = sea.length;
    for (int direction = -1; direction <= 1; direction += 2) {
      boolean reached = false;
      for (int k = 0; k < (joined ? 2 : 1) * count; k++) {
        int i = direction > 0 ? k % count : count - 1 - k % count;
        reached = heights[i] < level && (reached || sea[i]);
        sea[i] = reached;
      }
    }
  }

  /** The highest place on the way from a hollow to the sea; infinite if no sea lies that way. */
  private static double watershed(
      double[] places, double[] heights, boolean[] sea, int hollow, int direction) {
    int top = hollow;
    for (int i = hollow; i >= 0 && i < sea.length; i += direction) {
      if (sea[i]) {
        return places[top];
      }
      top = heights[i] > heights[top] ? i : top;
    }
    return direction * Double.POSITIVE_INFINITY;
  }
}
