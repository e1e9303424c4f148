package solitonlab.tank.setup;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.water.Forcing;
import solitonlab.water.Paddle;
import solitonlab.water.Physics;

/**
 * A tank and the water in it at the start.
 *
 * @param times the end may be infinite
 * @param surface where it lies below the bed, the bed is dry
 */
public record Tank(
    Physics physics,
    Side side,
    Interval times,
    Bed bed,
    Roughness roughness,
    StillWater still,
    Profile surface,
    Profile velocity,
    @Nullable Paddle paddle,
    @Nullable SurfacePressure pressure) {

  /** The height of the still water. */
  public double level() {
    return still.level();
  }

  /** The angular frequency of a paddle that makes this motion by one sine; else NaN. */
  public double sineFrequency(Forcing motion) {
    return paddle == null ? Double.NaN : paddle.sineFrequency(times.from(), motion.frequency());
  }

  public double bedAtStart(double x) {
    return bed.at(x, times.from());
  }

  public double surfaceAtStart(double x) {
    return surface.at(x, 0, times.from());
  }

  public double velocityAtStart(double x) {
    return velocity.at(x, 0, times.from());
  }

  public double depthAtStart(double x) {
    return Math.max(0, surfaceAtStart(x) - bedAtStart(x));
  }

  /** Beyond an open end the formula goes on. Where it is no number there, the end's value holds. */
  public double pressureAt(double x, double time) {
    double own = pressure == null ? 0 : pressure.at(side.wrap(x), 0, time);
    return pressure == null || Double.isFinite(own) ? own : pressure.at(side.inside(x), 0, time);
  }

  /** The pressure on the sea far beyond an end, which that sea bears without moving. */
  public double pressureBeyond(boolean left, double time) {
    return pressure == null ? 0 : pressure.beyond(side, left, time);
  }

  /** How far the bed has risen far beyond an end, and the sea with it. */
  public double liftBeyond(boolean left, double time) {
    return bed.moves() ? bed.changeBeyond(side, left, time, times.from()) : 0;
  }

  /** η + p, which is level in water at rest. */
  public double headAtStart(double x) {
    return surfaceAtStart(x) + pressureAt(x, times.from());
  }
}
