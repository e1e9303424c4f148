package solitonlab.tank.setup;

import solitonlab.numerics.Interval;
import solitonlab.water.Forcing;

/** The scales of a bed that moves. */
final class QuakeSurvey {
  private static final int PLACES = 257;
  private static final int TIMES = 48;

  /** A leap is slowed to a long wave's speed over this, or it would throw the water about. */
  private static final double SLOWED = 4;

  private QuakeSurvey() {}

  /** The early times are tried more densely, since a quake is mostly over before its waves are. */
  static Forcing of(Tank tank, Interval times) {
    double most = 0;
    double where = tank.side().from();
    for (double x : tank.side().cover(PLACES)) {
      for (int i = 1; i <= TIMES; i++) {
        double time = times.from() + times.length() * i * i / (TIMES * TIMES);
        double moved = Math.abs(tank.bed().at(x, time) - tank.bedAtStart(x));
        where = moved > most ? x : where;
        most = moved > most ? moved : most;
      }
    }
    double x = where;
    return Forcing.ofDisplacement(t -> tank.bed().at(x, t) - tank.bedAtStart(x), times);
  }

  /**
   * The time over which a leap is spread, or 0 if there is none. A bed leaps if it moves faster
   * than a long wave of this speed, or than the shortest steps in a run of this span can follow.
   */
  static double leapTime(Forcing quake, double speed, double span) {
    double outrun = quake.amplitude() / speed;
    double steps = 2 * span / Forcing.MOST_STEPS;
    return quake.frequency() * Math.max(outrun, steps) > 2 ? Math.max(SLOWED * outrun, steps) : 0;
  }
}
