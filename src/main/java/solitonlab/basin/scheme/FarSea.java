package solitonlab.basin.scheme;

import solitonlab.basin.setup.Basin;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;

/** The sea far beyond an open side, where a formula of the start levels off. */
final class FarSea {
  /** Three far distances, in basin lengths. No wave has the same height at all three. */
  private static final double[] FAR = {1000, 1414.2, 1732.1};

  private static final double LEVEL = 1e-4;
  private static final double GROWTH = 1.1;

  private FarSea() {}

  /**
   * The value far along x or y from a place beyond a side; where it swings there, 0. A slope that
   * goes on for ever, as a river's, ends at the side.
   */
  static double value(Basin basin, Profile profile, boolean alongX, double x, double y) {
    Side side = alongX ? basin.sideX() : basin.sideY();
    double way = (alongX ? x : y) < side.from() + side.length() / 2 ? -1 : 1;
    double insideX = basin.sideX().inside(x);
    double insideY = basin.sideY().inside(y);
    double[] values = new double[FAR.length];
    for (int i = 0; i < FAR.length; i++) {
      double far = side.from() + way * FAR[i] * basin.longerSide();
      values[i] = profile.at(alongX ? far : insideX, alongX ? insideY : far, basin.start());
    }
    if (Interval.spanning(values).length() <= LEVEL * Math.abs(values[0])) {
      return values[0];
    }
    double atSide = profile.at(insideX, insideY, basin.start());
    boolean grows =
        values[1] / values[0] > GROWTH
            && values[2] / values[1] > GROWTH
            && Math.abs(values[0]) > 10 * Math.abs(atSide);
    return grows && Double.isFinite(atSide) ? atSide : 0;
  }
}
