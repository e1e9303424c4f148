package solitonlab.tank.basin;

import java.util.function.DoubleUnaryOperator;

/**
 * The water far beyond an open end.
 *
 * @param restHead its η + p, by time
 * @param phaseSpeed of the paddle's wave there
 */
public record OpenEnd(
    double x, DoubleUnaryOperator restHead, double restDischarge, double phaseSpeed) {
  /**
   * Water is at rest at an end if it is this level, against the wave, over this share of the tank.
   */
  private static final double LEVEL = 1e-3;

  private static final double END_SHARE = 0.02;

  /** Water that is thinner than the given depth counts as that deep. */
  public static OpenEnd of(Survey survey, boolean left, double dry) {
    Tank tank = survey.tank();
    Physics physics = tank.physics();
    double end = left ? tank.side().from() : tank.side().to();
    // A level current at an end, as behind a bore, goes on beyond it.
    double inner = end + (left ? END_SHARE : -END_SHARE) * tank.side().length();
    double slack = LEVEL * survey.amplitude();
    double atEnd = survey.undentedSurface(end, left);
    boolean level =
        Math.abs(atEnd - survey.undentedSurface(inner, left)) <= slack
            && Math.abs(atEnd - survey.undentedSurface((end + inner) / 2, left)) <= slack
            && Math.abs(atEnd)
                    + Math.abs(tank.velocityAtStart(end))
                        * Math.sqrt(survey.depth() / physics.gravity())
                > slack;
    double surface = level ? atEnd : 0;
    double depth = Math.max(Math.max(surface - tank.bedAtStart(end), survey.amplitude()), dry);
    return new OpenEnd(
        end,
        time -> surface + tank.pressureBeyond(left, time),
        level ? tank.depthAtStart(end) * tank.velocityAtStart(end) : 0,
        physics.phaseSpeed(physics.wavenumber(survey.paddle().frequency(), depth), depth));
  }

  /** When the wave that is at a place beyond the left end now will reach the tank. */
  public double arrival(double place, double time) {
    return time + (x - place) / phaseSpeed;
  }
}
