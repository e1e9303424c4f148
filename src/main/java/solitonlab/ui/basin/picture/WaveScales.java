package solitonlab.ui.basin.picture;

import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.model.Problem;

/**
 * The sizes that the picture of a basin is scaled to. They come from the set-up, so they are steady
 * while it plays.
 *
 * @param level of the water at rest
 * @param depth the greatest still depth
 * @param amplitude of the waves that are to be expected, above 0
 */
public record WaveScales(double level, double depth, double amplitude, double wavelength) {
  /** In depths: the rings that stones make in still water. */
  private static final double STONES = 0.02;

  /** In depths: waves of this amplitude have the usual contrast. */
  private static final double USUAL = 0.03;

  public static WaveScales of(Problem problem) {
    BasinSurvey survey = BasinModel.of(problem).survey();
    // A basin may be dry.
    double depth = survey.depth() > 0 ? survey.depth() : survey.basin().longerSide() / 100;
    double amplitude = survey.amplitude() > 0 ? survey.amplitude() : STONES * depth;
    return new WaveScales(survey.restLevel(), depth, amplitude, survey.wavelength());
  }

  /** The rise that gets full light. Higher waves are a little bolder, so that a slider is seen. */
  double bright() {
    return amplitude / Math.max(0.6, Math.min(1.4, Math.sqrt(amplitude / (USUAL * depth))));
  }
}
