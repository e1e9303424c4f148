package solitonlab.basin.scheme;

import solitonlab.basin.setup.BasinSurvey;

/**
 * The thresholds of a run, from the depth H and the waves' height A.
 *
 * @param dry a cell with less water is dry: min(1e-5 H, 1e-3 A)
 * @param thin one with less has no dispersion: min(0.01 H, 0.1 A)
 * @param topSpeed a bound on the velocity, which only a film can reach
 */
public record WaterScales(double dry, double thin, double topSpeed) {
  /** Stirred is the height of the waves that hands have made. */
  public static WaterScales of(BasinSurvey survey, double stirred) {
    double waves = Math.max(survey.amplitude(), stirred);
    double height = waves > 0 ? waves : survey.depth();
    return new WaterScales(
        Math.min(1e-5 * survey.depth(), 1e-3 * height),
        Math.min(0.01 * survey.depth(), 0.1 * height),
        survey.topSpeed(waves));
  }

  /** Land counts as reached by water of this depth. */
  public double wet() {
    return thin / 10;
  }
}
