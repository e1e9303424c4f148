package solitonlab.tank.live;

import java.util.Arrays;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Quantiles;
import solitonlab.tank.scheme.WaterMeter;
import solitonlab.tank.setup.Survey;

/**
 * The still level η + p that belongs to each node: that of its own lake or, on land, of the lake on
 * its side of the watershed.
 */
final class StillLevels {
  /**
   * A stretch of water is a lake if it is this deep somewhere, as a share of the greatest depth.
   */
  private static final double SHALLOWEST = 0.1;

  /** A shallower one is a pond if its surface is this level, as a share of its own depth. */
  private static final double ROUGHEST_POND = 0.5;

  /**
   * A lake keeps the set-up's level if its own is within this share of its waves' height of that.
   */
  private static final double NEAR = 0.2;

  private StillLevels() {}

  /** The head is η + p at the nodes. */
  static double[] of(Survey survey, double time, double[] bed, double[] depth, double[] head) {
    double rest = survey.restHead(time);
    double[] levels = new double[bed.length];
    Arrays.fill(levels, rest);
    double deepest = Interval.spanning(depth).to();
    int lastShore = -1;
    for (int from = 0; from < bed.length; from++) {
      int to = from;
      double own = 0;
      for (; to < bed.length && depth[to] > WaterMeter.dryDepth(survey); to++) {
        own = Math.max(own, depth[to]);
      }
      double[] deep = new double[to - from];
      int count = 0;
      for (int i = from; i < to; i++) {
        if (depth[i] > SHALLOWEST * own) {
          deep[count++] = head[i];
        }
      }
      deep = Arrays.copyOf(deep, count);
      double waves = count == 0 ? 0 : Interval.spanning(deep).length();
      // A film on land is not deep, and is either not level or not held by banks.
      boolean pond =
          count > 1
              && waves < ROUGHEST_POND * own
              && (from == 0 || bed[from - 1] > bed[from] + depth[from] / 2)
              && (to == bed.length || bed[to] > bed[to - 1] + depth[to - 1] / 2);
      if (own > SHALLOWEST * deepest || pond) {
        double median = Quantiles.median(deep);
        int watershed = Math.max(0, lastShore);
        for (int i = lastShore; lastShore >= 0 && i < from; i++) {
          watershed = bed[i] > bed[watershed] ? i : watershed;
        }
        Arrays.fill(
            levels,
            watershed,
            levels.length,
            Math.abs(median - rest) < NEAR * waves ? rest : median);
        lastShore = to;
      }
      from = to;
    }
    return levels;
  }
}
