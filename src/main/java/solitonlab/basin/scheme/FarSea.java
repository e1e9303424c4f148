package solitonlab.basin.scheme;

import solitonlab.basin.setup.Basin;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;

/** The sea far beyond an open side, where a formula of the start levels off. */
final class FarSea {
  /** In basin lengths. No wave has the same height at all three. */
  private static final double[] FAR = {1000, 1414.2, 1732.1};

  private static final double LEVEL = 1e-4;

  private FarSea() {}

  /** The value far along x or y from a place beyond a side; 0 if there it does not level off. */
  static double value(Basin basin, Profile profile, boolean alongX, double x, double y) {
    Side side = alongX ? basin.sideX() : basin.sideY();
    double way = (alongX ? x : y) < side.from() + side.length() / 2 ? -1 : 1;
    double first = 0;
    for (int i = 0; i < FAR.length; i++) {
      double far = side.from() + way * FAR[i] * basin.longerSide();
      double value =
          profile.at(
              alongX ? far : basin.sideX().inside(x),
              alongX ? basin.sideY().inside(y) : far,
              basin.start());
      first = i == 0 ? value : first;
      if (!(Math.abs(value - first) <= LEVEL * Math.abs(first))) {
        return 0;
      }
    }
    return first;
  }
}
