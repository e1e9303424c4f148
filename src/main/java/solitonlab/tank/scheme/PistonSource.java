package solitonlab.tank.scheme;

import solitonlab.numerics.Vectors;
import solitonlab.tank.hand.HandPaddle;
import solitonlab.tank.setup.Tank;

/**
 * Puts in the water that a {@link HandPaddle} displaces: h_t = hU G(x) and q_t = (u + √(gh)) h_t,
 * with ∫G = 1.
 */
final class PistonSource {
  /** G is a bell, as wide as the water is deep, but at least this share of the tank. */
  private static final double NARROWEST = 1.0 / 80;

  private static final double REACH = 5;

  private final Flow flow;
  private final int first;
  private final double still;
  private final double[] bell;

  PistonSource(Flow flow, Tank tank, int first, int last) {
    this.flow = flow;
    this.first = first;
    double[] x = flow.cells.x;
    still = tank.depthAtStart(x[first]);
    double width =
        Math.max(NARROWEST * tank.side().length(), Math.min(still, tank.side().length() / 10));
    int count = 1;
    while (first + count < last && x[first + count] - x[first] < REACH * width) {
      count++;
    }
    bell = new double[count];
    double total = 0;
    for (int k = 0; k < count; k++) {
      double away = (x[first + k] - x[first]) / width - 2;
      bell[k] = Math.exp(-away * away);
      total += flow.cells.mass[first + k] * bell[k];
    }
    Vectors.combine(bell, 1 / total, bell, 0, bell);
  }

  /** Returns the volume that comes in each second. */
  double add(double speed, double[] depthRate, double[] dischargeRate) {
    double inflow = 0;
    for (int k = 0; speed != 0 && k < bell.length; k++) {
      int i = first + k;
      double source = Math.min(flow.depth[i], still) * speed * bell[k];
      depthRate[i] += source;
      dischargeRate[i] += (flow.velocity[i] + Math.sqrt(flow.gravity * flow.depth[i])) * source;
      inflow += flow.cells.mass[i] * source;
    }
    return inflow;
  }
}
