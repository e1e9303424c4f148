package solitonlab.tank.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.numerics.Interval;
import solitonlab.tank.basin.Survey;

/**
 * The still level η + p that belongs to each node: that of its own lake or, on land, of the lake on
 * its side of the watershed.
 */
final class StillLevels {
  /**
   * A stretch of water is a lake if it is this deep somewhere, as a share of the greatest depth.
   */
  private static final double SHALLOWEST = 0.1;

  /**
   * A level this near the set-up's, as a share of the lake's waves, is the same but for those
   * waves.
   */
  private static final double NEAR = 0.2;

  private StillLevels() {}

  /** The head is η + p at the nodes. */
  static double[] of(Survey survey, double[] bed, double[] depth, double[] head) {
    double[] levels = new double[bed.length];
    Arrays.fill(levels, survey.restLevel());
    double least = SHALLOWEST * Interval.spanning(depth).to();
    int lastShore = -1;
    for (int from = 0; from < bed.length; from++) {
      int to = from;
      List<Double> deep = new ArrayList<>();
      for (; to < bed.length && depth[to] > 0; to++) {
        if (depth[to] > least) {
          deep.add(head[to]);
        }
      }
      if (!deep.isEmpty()) {
        deep.sort(Double::compare);
        double median = deep.get(deep.size() / 2);
        double waves = deep.get(deep.size() - 1) - deep.get(0);
        int watershed = Math.max(0, lastShore);
        for (int i = lastShore; lastShore >= 0 && i < from; i++) {
          watershed = bed[i] > bed[watershed] ? i : watershed;
        }
        Arrays.fill(
            levels,
            watershed,
            levels.length,
            Math.abs(median - survey.restLevel()) < NEAR * waves ? survey.restLevel() : median);
        lastShore = to;
      }
      from = to;
    }
    return levels;
  }
}
