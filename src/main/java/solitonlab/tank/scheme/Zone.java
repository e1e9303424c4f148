package solitonlab.tank.scheme;

import org.jspecify.annotations.Nullable;
import solitonlab.tank.basin.OpenEnd;
import solitonlab.tank.basin.Survey;
import solitonlab.tank.basin.Tank;
import solitonlab.tank.hand.PaddleSignal;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/**
 * Water beyond an open end, which is drawn towards rest or the paddle's wave at a rate that grows
 * as z² across it. Depth and discharge are drawn alike, so that long waves enter without an echo.
 */
final class Zone {
  /** The far end's rate, in crossings of the zone. A wave keeps e^(-1/3) of itself for each. */
  private static final double ABSORBING = 12;

  private static final double GENERATING = 21;

  private final Flow flow;
  private final Tank tank;
  private final OpenEnd beyond;
  private final double end;
  private final int first;
  private final double[] shares;
  private final double rate;
  private final double restDischarge;
  private final @Nullable PaddleSignal paddle;
  private final double phaseSpeed;

  /**
   * The nodes from first on, up to but without the limit, lie beyond the end. Only the left one has
   * a paddle.
   */
  Zone(Flow flow, Survey survey, @Nullable PaddleSignal paddle, int first, int limit) {
    this.flow = flow;
    this.paddle = paddle;
    beyond = OpenEnd.of(survey, paddle != null, flow.dry);
    end = beyond.x();
    this.first = first;
    tank = survey.tank();
    double[] x = flow.cells.x;
    double length = Math.max(Math.abs(x[first] - end), Math.abs(x[limit - 1] - end));
    shares = new double[limit - first];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Math.abs(x[first + i] - end) / length;
    }
    restDischarge = beyond.restDischarge();
    phaseSpeed = beyond.phaseSpeed();
    rate = (paddle == null || tank.paddle() == null ? ABSORBING : GENERATING) * phaseSpeed / length;
  }

  /** Fills in the start: the paddle's wave on its way, and what the tank's end has, fading out. */
  void start(double[] depth, double[] discharge) {
    double time = tank.times().from();
    double restHead = beyond.restHead().applyAsDouble(time);
    double atEnd = paddle == null ? 0 : paddle.at(time);
    double extraSurface =
        Math.max(tank.surfaceAtStart(end), tank.bedAtStart(end))
            - Math.max(restHead - tank.pressureAt(end, time), tank.bedAtStart(end))
            - atEnd;
    double extraDischarge =
        tank.depthAtStart(end) * tank.velocityAtStart(end) - restDischarge - phaseSpeed * atEnd;
    for (int k = 0; k < shares.length; k++) {
      int i = first + k;
      double wave = incoming(i, time);
      double fading = Math.exp(-25 * shares[k] * shares[k]);
      depth[i] =
          Math.max(
              0,
              Math.max(0, restHead - flow.bed.height[i] - tank.pressureAt(flow.cells.x[i], time))
                  + wave
                  + fading * extraSurface);
      discharge[i] = restDischarge + phaseSpeed * wave + fading * extraDischarge;
    }
  }

  /** Adds its pull to the rates of a stage of this length. */
  void relax(double time, double duration, double[] depthRate, double[] dischargeRate) {
    double restHead = beyond.restHead().applyAsDouble(time);
    for (int k = 0; k < shares.length; k++) {
      int i = first + k;
      double pull = Math.min(rate * shares[k] * shares[k], 0.5 / duration);
      double wave = incoming(i, time);
      depthRate[i] +=
          pull
              * (Math.max(0, restHead + wave - flow.bed.height[i] - flow.pressure[i])
                  - flow.depth[i]);
      dischargeRate[i] += pull * (restDischarge + phaseSpeed * wave - flow.discharge[i]);
    }
  }

  /** The height at a node of the wave that will reach the tank as the paddle's formula says. */
  private double incoming(int node, double time) {
    if (paddle == null) {
      return 0;
    }
    double arrival = beyond.arrival(flow.cells.x[node], time);
    double height = paddle.at(arrival);
    if (!Double.isFinite(height)) {
      throw new InputException(
          "paddle", Message.of("setup.notReal", "t = " + Numbers.significant(arrival, 4)));
    }
    return height;
  }
}
