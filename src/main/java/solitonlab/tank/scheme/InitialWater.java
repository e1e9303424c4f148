package solitonlab.tank.scheme;

import solitonlab.tank.setup.Tank;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** Puts a tank's formulas on the nodes. */
final class InitialWater {
  /** As a share of a cell: far enough to get past a jump, too near to see any slope. */
  private static final double ASIDE = 1e-6;

  private InitialWater() {}

  /** Throws an {@link InputException} where a formula is no number. */
  static void fill(Flow flow, Tank tank, int first, int last) {
    Cells cells = flow.cells;
    for (int i = first; i <= last; i++) {
      double x = cells.x[i];
      set(flow, tank, i, x);
      if (i % cells.degree == 0 && i > first && i < last) {
        splitJump(flow, tank, i);
      }
    }
  }

  /** An edge on a jump takes the mean of its two sides, which gives a dam its exact volume. */
  private static void splitJump(Flow flow, Tank tank, int node) {
    Cells cells = flow.cells;
    double left = cells.width[node / cells.degree - 1];
    double right = cells.width[node / cells.degree];
    double x = cells.x[node];
    double near =
        Math.abs(tank.surfaceAtStart(x + ASIDE * right) - tank.surfaceAtStart(x - ASIDE * left));
    double far =
        Math.abs(
            tank.surfaceAtStart(x + 2 * ASIDE * right) - tank.surfaceAtStart(x - 2 * ASIDE * left));
    if (near > 0.9 * far && near > 1e-3 * flow.dry) {
      set(flow, tank, node, x - ASIDE * left);
      double depth = flow.depth[node];
      double discharge = flow.discharge[node];
      set(flow, tank, node, x + ASIDE * right);
      flow.depth[node] += left / (left + right) * (depth - flow.depth[node]);
      flow.discharge[node] += left / (left + right) * (discharge - flow.discharge[node]);
    }
  }

  private static void set(Flow flow, Tank tank, int node, double x) {
    double depth = Math.max(0, finite("eta0", tank.surfaceAtStart(x), x) - flow.bed.height[node]);
    flow.depth[node] = depth;
    flow.discharge[node] = depth > 0 ? depth * finite("vel0", tank.velocityAtStart(x), x) : 0;
  }

  private static double finite(String key, double value, double x) {
    if (!Double.isFinite(value)) {
      throw new InputException(key, Message.of("run.undefinedStart", Numbers.significant(x, 4)));
    }
    return value;
  }
}
