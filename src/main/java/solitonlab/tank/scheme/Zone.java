package solitonlab.tank.scheme;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.tank.basin.Physics;
import solitonlab.tank.basin.Survey;
import solitonlab.tank.basin.Tank;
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

  /**
   * Water is at rest at an end if it is this level, against the wave, over this share of the tank.
   */
  private static final double LEVEL = 1e-3;

  private static final double END_SHARE = 0.02;

  private final Flow flow;
  private final Tank tank;
  private final double end;
  private final int first;
  private final double[] shares;
  private final double rate;
  private final double restSurface;
  private final double restDischarge;
  private final @Nullable DoubleUnaryOperator paddle;
  private final double phaseSpeed;

  /** The nodes from first on, up to but without the limit, lie beyond the end. */
  Zone(Flow flow, Survey survey, double end, int first, int limit) {
    this.flow = flow;
    this.end = end;
    this.first = first;
    tank = survey.tank();
    double[] x = flow.cells.x;
    double length = Math.max(Math.abs(x[first] - end), Math.abs(x[limit - 1] - end));
    shares = new double[limit - first];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Math.abs(x[first + i] - end) / length;
    }
    boolean left = x[first] < end;
    paddle = left ? tank.paddle() : null;
    // A level current at an end, as behind a bore, goes on beyond it.
    double inner = end + (left ? END_SHARE : -END_SHARE) * tank.side().length();
    double slack = LEVEL * survey.amplitude();
    boolean level =
        Math.abs(tank.surfaceAtStart(end) - tank.surfaceAtStart(inner)) <= slack
            && Math.abs(tank.surfaceAtStart(end) - tank.surfaceAtStart((end + inner) / 2)) <= slack
            && Math.abs(tank.surfaceAtStart(end))
                    + Math.abs(tank.velocityAtStart(end)) * Math.sqrt(survey.depth() / flow.gravity)
                > slack;
    restSurface = level ? tank.surfaceAtStart(end) : 0;
    restDischarge = level ? tank.depthAtStart(end) * tank.velocityAtStart(end) : 0;
    double depth = Math.max(restSurface - tank.bedAtStart(end), survey.amplitude());
    Physics physics = tank.physics();
    depth = Math.max(depth, flow.dry);
    phaseSpeed = physics.phaseSpeed(physics.wavenumber(survey.paddle().frequency(), depth), depth);
    rate = (paddle == null ? ABSORBING : GENERATING) * phaseSpeed / length;
  }

  /** Fills in the start: the paddle's wave on its way, and what the tank's end has, fading out. */
  void start(double[] depth, double[] discharge) {
    double time = tank.times().from();
    double atEnd = paddle == null ? 0 : paddle.applyAsDouble(time);
    double extraSurface =
        Math.max(tank.surfaceAtStart(end), tank.bedAtStart(end))
            - Math.max(restSurface, tank.bedAtStart(end))
            - atEnd;
    double extraDischarge =
        tank.depthAtStart(end) * tank.velocityAtStart(end) - restDischarge - phaseSpeed * atEnd;
    for (int k = 0; k < shares.length; k++) {
      int i = first + k;
      double wave = incoming(i, time);
      double fading = Math.exp(-25 * shares[k] * shares[k]);
      depth[i] =
          Math.max(0, Math.max(0, restSurface - flow.bed.height[i]) + wave + fading * extraSurface);
      discharge[i] = restDischarge + phaseSpeed * wave + fading * extraDischarge;
    }
  }

  /** Adds its pull to the rates of a stage of this length. */
  void relax(double time, double duration, double[] depthRate, double[] dischargeRate) {
    for (int k = 0; k < shares.length; k++) {
      int i = first + k;
      double pull = Math.min(rate * shares[k] * shares[k], 0.5 / duration);
      double wave = incoming(i, time);
      depthRate[i] += pull * (Math.max(0, restSurface + wave - flow.bed.height[i]) - flow.depth[i]);
      dischargeRate[i] += pull * (restDischarge + phaseSpeed * wave - flow.discharge[i]);
    }
  }

  /** The height at a node of the wave that will reach the tank as the paddle's formula says. */
  private double incoming(int node, double time) {
    if (paddle == null) {
      return 0;
    }
    double arrival = time + (end - flow.cells.x[node]) / phaseSpeed;
    double height = paddle.applyAsDouble(arrival);
    if (!Double.isFinite(height)) {
      throw new InputException(
          "paddle", Message.of("setup.notReal", "t = " + Numbers.significant(arrival, 4)));
    }
    return height;
  }
}
