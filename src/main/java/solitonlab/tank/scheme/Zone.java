package solitonlab.tank.scheme;

import java.util.function.DoubleUnaryOperator;
import solitonlab.tank.setup.OpenEnd;
import solitonlab.tank.setup.Tank;

/**
 * Water beyond an open end, which is drawn towards the state of the far sea. The rate grows as z²,
 * with z from 0 to 1 across the zone. u and √h are drawn alike, which keeps the two Riemann
 * invariants apart: a long wave of any height enters without an echo.
 */
final class Zone {
  /** The rate at the far end, times the time to cross. One crossing leaves exp(-12/3) of a wave. */
  private static final double ABSORBING = 12;

  private final Flow flow;
  private final Tank tank;
  private final OpenEnd beyond;
  private final int first;
  private final int farNode;
  private final double[] rates;

  /**
   * The nodes from first on, up to but without the limit, lie beyond the end. Nothing is drawn
   * within the lead, which is a distance from that end.
   */
  Zone(Flow flow, OpenEnd beyond, int first, int limit, double lead) {
    this.flow = flow;
    this.beyond = beyond;
    this.first = first;
    tank = beyond.tank();
    farNode = beyond.left() ? first : limit - 1;
    double length = distance(farNode) - lead;
    double speed =
        Math.abs(beyond.current())
            + Math.sqrt(flow.gravity * Math.max(beyond.depth(), flow.waveHeight));
    rates = new double[limit - first];
    for (int k = 0; k < rates.length; k++) {
      double share = Math.max(0, distance(first + k) - lead) / length;
      rates[k] = ABSORBING * speed / length * share * share;
    }
  }

  /**
   * Fills in the start: the far sea and a wave on its way in. Whatever else the water at the tank's
   * end has fades out across the zone.
   *
   * @param wave its height by place
   */
  void start(DoubleUnaryOperator wave, double waveSpeed) {
    double time = tank.times().from();
    double end = beyond.x();
    double restHead = beyond.restHead(end, time);
    double restDischarge = beyond.depth() * beyond.current();
    double atEnd = wave.applyAsDouble(end);
    double extraSurface =
        Math.max(tank.surfaceAtStart(end), tank.bedAtStart(end))
            - Math.max(restHead - tank.pressureAt(end, time), tank.bedAtStart(end))
            - atEnd;
    double extraDischarge =
        tank.depthAtStart(end) * tank.velocityAtStart(end) - restDischarge - waveSpeed * atEnd;
    for (int i = first; i < first + rates.length; i++) {
      double x = flow.cells.x[i];
      double height = wave.applyAsDouble(x);
      double share = distance(i) / distance(farNode);
      double fading = Math.exp(-25 * share * share);
      double rest =
          Math.max(0, beyond.restHead(x, time) - flow.bed.height[i] - tank.pressureAt(x, time));
      flow.depth[i] = Math.max(0, rest + height + fading * extraSurface);
      flow.discharge[i] = restDischarge + waveSpeed * height + fading * extraDischarge;
    }
  }

  /** Adds its pull to the rates of a stage of this length. */
  void relax(double time, double duration, double[] depthRate, double[] dischargeRate) {
    double restHead = beyond.restHead(beyond.x(), time);
    double current = beyond.velocity(time);
    for (int k = 0; k < rates.length; k++) {
      int i = first + k;
      double pull = Math.min(rates[k], 0.5 / duration);
      double h = flow.depth[i];
      double rest = restHead - beyond.drop(flow.cells.x[i]) - flow.bed.height[i] - flow.pressure[i];
      double inflow = 2 * pull * (Math.sqrt(h * Math.max(0, rest)) - h);
      depthRate[i] += inflow;
      dischargeRate[i] += flow.velocity[i] * inflow + pull * h * (current - flow.velocity[i]);
    }
  }

  /** Lets the current through its far end. */
  void setFarEnd(double time) {
    double current = beyond.velocity(time);
    flow.discharge[farNode] = beyond.depth() * current;
    if (beyond.left() ? current > 0 : current < 0) {
      // Water that comes in must be given its depth too, or it runs away.
      flow.depth[farNode] = beyond.depth();
    }
  }

  private double distance(int node) {
    return Math.abs(flow.cells.x[node] - beyond.x());
  }
}
