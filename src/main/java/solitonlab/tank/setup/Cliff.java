package solitonlab.tank.setup;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Bisection;

/**
 * A face that rises steeply out of the water. A flow that is averaged over the depth would shoot up
 * it as a film, so the scheme stands it upright.
 *
 * @param foot the place where the face starts
 * @param wall where it stands, on its low side
 * @param top the place where it ends
 */
public record Cliff(double foot, double wall, double top) {
  /** A face is all steeper than the first slope, and somewhere steeper than the second. */
  private static final double FACE = 1;

  public static final double SHEER = 2;

  /** A face that is wider than this share of the water is the side of a bowl, and no cliff. */
  private static final double WIDEST = 0.1;

  /** In breaking depths: the part of a face above this height doesn't count for its width. */
  private static final double REACH = 2;

  /** 1 if it rises rightwards, and else -1. */
  public int up() {
    return top > foot ? 1 : -1;
  }

  public boolean covers(double x) {
    return up() * (x - foot) > 0 && up() * (top - x) > 0;
  }

  /**
   * Whether a place lies on its low side. Rounding may have moved an edge of the mesh off the wall.
   */
  public boolean isBefore(double x) {
    return up() * (x - wall) <= 1e-9 * Math.abs(top - foot);
  }

  /**
   * The index of the place on the low side that is nearest to the wall. It always has a neighbour
   * towards the top.
   */
  public int footAmong(double[] places) {
    int index = up() > 0 ? 0 : places.length - 1;
    int last = up() > 0 ? places.length - 2 : 1;
    while (index != last && isBefore(places[index + up()])) {
      index += up();
    }
    return index;
  }

  /** The cliffs of a tank, those with the lowest foot first. */
  static List<Cliff> allOf(Survey survey) {
    double[] places = survey.places();
    double[] bed = survey.bed();
    double spacing = places[1] - places[0];
    List<Cliff> cliffs = new ArrayList<>();
    for (int from = 0, to = 0; from + 1 < bed.length; from = Math.max(to, from + 1)) {
      double sign = Math.signum(bed[from + 1] - bed[from]);
      double steepest = 0;
      for (to = from;
          to + 1 < bed.length && sign * (bed[to + 1] - bed[to]) > FACE * spacing;
          to++) {
        steepest = Math.max(steepest, sign * (bed[to + 1] - bed[to]) / spacing);
      }
      Cliff cliff =
          steepest > SHEER
              ? of(survey, places[sign > 0 ? from : to], places[sign > 0 ? to : from])
              : null;
      if (cliff != null) {
        cliffs.add(cliff);
      }
    }
    Tank tank = survey.tank();
    cliffs.sort((a, b) -> Double.compare(tank.bedAtStart(a.foot), tank.bedAtStart(b.foot)));
    return cliffs;
  }

  /** Null for a face that stays under water, is too wide, or changes its shape. */
  private static @Nullable Cliff of(Survey survey, double foot, double top) {
    Tank tank = survey.tank();
    double low = tank.bedAtStart(foot);
    double rise = tank.bedAtStart(top) - low;
    double level = tank.depthAtStart(foot) > 0 ? Math.max(low, survey.level()) : low;
    double reached = placeAt(tank, foot, top, level + REACH * survey.breakingDepth());
    boolean kept = Math.abs(survey.displacement(top) - survey.displacement(foot)) < 0.1 * rise;
    if (tank.depthAtStart(top) > 0
        || Math.abs(reached - foot) > WIDEST * survey.wetLength()
        || !kept) {
      return null;
    }
    // Halfway up to the level, the wall keeps the volume of still water.
    double height = Math.max((level - low) / 2, Math.min(rise, survey.breakingDepth()) / 4);
    double wall = placeAt(tank, foot, top, low + Math.min(height, rise / 2));
    return new Cliff(foot, wall, top);
  }

  private static double placeAt(Tank tank, double foot, double top, double height) {
    double share = Bisection.boundary(s -> tank.bedAtStart(foot + s * (top - foot)) < height, 0, 1);
    return foot + share * (top - foot);
  }
}
