package solitonlab.tank.basin;

/**
 * The water far beyond an open end.
 *
 * @param restSurface less any pressure on it
 * @param phaseSpeed of the paddle's wave there
 */
public record OpenEnd(double x, double restSurface, double restDischarge, double phaseSpeed) {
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
    boolean level =
        Math.abs(tank.headAtStart(end) - tank.headAtStart(inner)) <= slack
            && Math.abs(tank.headAtStart(end) - tank.headAtStart((end + inner) / 2)) <= slack
            && Math.abs(tank.headAtStart(end))
                    + Math.abs(tank.velocityAtStart(end))
                        * Math.sqrt(survey.depth() / physics.gravity())
                > slack;
    double surface = level ? tank.headAtStart(end) : 0;
    double depth = Math.max(Math.max(surface - tank.bedAtStart(end), survey.amplitude()), dry);
    return new OpenEnd(
        end,
        surface,
        level ? tank.depthAtStart(end) * tank.velocityAtStart(end) : 0,
        physics.phaseSpeed(physics.wavenumber(survey.paddle().frequency(), depth), depth));
  }

  /** When the wave that is at a place beyond the left end now will reach the tank. */
  public double arrival(double place, double time) {
    return time + (x - place) / phaseSpeed;
  }
}
