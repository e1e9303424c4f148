package solitonlab.tank.read;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.water.Forcing;
import solitonlab.water.Paddle;
import solitonlab.water.Physics;

/**
 * incoming(x): the wave that the paddle has sent in before the start, as a small wave of its mean
 * period. It fades out over the far half of the tank, and so suits any right end.
 */
final class IncomingWave {
  static final String NAME = "incoming";

  /** Water without that wave. */
  static final Definition NONE = new Definition(1, 1, arguments -> Algebra.ZERO);

  /** The mean period is taken over the time in which a long wave crosses the tank so often. */
  private static final double CROSSINGS = 20;

  private final @Nullable Paddle paddle;
  private final Physics physics;
  private final Side side;
  private final DoubleUnaryOperator depth;
  private final double start;
  private final double inletDepth;
  private double speed;

  IncomingWave(
      @Nullable Paddle paddle,
      Physics physics,
      Side side,
      DoubleUnaryOperator stillDepth,
      double start) {
    this.paddle = paddle;
    this.physics = physics;
    this.side = side;
    this.start = start;
    depth = stillDepth;
    inletDepth = stillDepth.applyAsDouble(side.from());
  }

  /** The function for the surface, or for the velocity cη/d under it. */
  Definition definition(boolean velocity) {
    Paddle sender = paddle;
    if (sender == null || !(inletDepth > 0)) {
      return NONE;
    }
    return new Definition(
        1,
        1,
        arguments ->
            new Expression.Supplied(
                x -> height(sender, x[0]) * (velocity ? speed(sender) / inletDepth : 1),
                arguments));
  }

  private double height(Paddle sender, double x) {
    double share = (x - side.from()) / side.length();
    double fading = Math.cos(Math.PI * Math.max(0, share - 0.5));
    double height = sender.applyAsDouble(start - (x - side.from()) / speed(sender));
    // It is lower in shallows, so that none of it lies on land.
    double room = Math.max(0, Math.min(1, depth.applyAsDouble(side.inside(x)) / inletDepth));
    boolean fits = Math.abs(share) < 1 && Math.abs(height) < inletDepth;
    return fits ? room * fading * fading * height : 0;
  }

  private double speed(Paddle sender) {
    if (speed == 0) {
      double span = CROSSINGS * side.length() / physics.phaseSpeed(0, inletDepth);
      double frequency = Forcing.of(sender, new Interval(start, start + span)).frequency();
      speed = physics.phaseSpeed(physics.wavenumber(frequency, inletDepth, 0), inletDepth);
    }
    return speed;
  }
}
