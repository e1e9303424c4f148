package solitonlab.ui.basin.picture;

import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.grid.Grid;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;

/**
 * The sizes that the picture of a basin is scaled to. They come from the set-up, so they are steady
 * while it plays.
 *
 * @param level of the water at rest
 * @param depth the greatest still depth
 * @param amplitude of the waves that are to be expected, above 0
 */
public record WaveScales(double level, double depth, double amplitude, double wavelength) {
  /** In depths: the amplitude of a stone's rings, assumed where nothing else makes waves. */
  private static final double STONES = 0.012;

  /** In depths: waves of this amplitude have the usual contrast. */
  private static final double USUAL = 0.03;

  /** The most that {@link #film} may be, in depths and in amplitudes. */
  private static final double FILM_DEPTHS = 0.03;

  private static final double FILM_AMPLITUDES = 0.6;

  private static final int LATTICE = 64;

  public static WaveScales of(Problem problem) {
    BasinSurvey survey = BasinModel.of(problem).survey();
    // A basin may be dry.
    double depth = survey.depth() > 0 ? survey.depth() : survey.basin().longerSide() / 100;
    double amplitude = survey.amplitude() > 0 ? survey.amplitude() : STONES * depth;
    return new WaveScales(survey.restLevel(), depth, amplitude, survey.wavelength());
  }

  /**
   * The same, with the amplitude that a hump at the start will have once it has spread along a
   * crest across the basin. A stone's rings are far lower than its splash.
   */
  public WaveScales spread(Basin basin) {
    Grid lattice = Grid.sampling(basin.domain(), LATTICE);
    double[] squares = lattice.interpolate(basin.wave(), basin.start());
    for (int i = 0; i < squares.length; i++) {
      double rise = (basin.level() + squares[i] - level) / amplitude;
      squares[i] = rise * rise;
    }
    if (!(Interval.spanning(squares).to() > 0.25)) {
      return this;
    }
    double crest = wavelength * Math.min(basin.sideX().length(), basin.sideY().length());
    double share = Math.max(0.05, Math.min(1, 2 * lattice.integral(squares) / crest));
    return new WaveScales(level, depth, share * amplitude, wavelength);
  }

  /** Sand shows through water that is thinner than this. */
  public double film() {
    return Math.min(FILM_DEPTHS * depth, FILM_AMPLITUDES * amplitude);
  }

  /** The rise that gets full light. Higher waves are a little bolder, so that a slider is seen. */
  public double bright() {
    return amplitude / Math.max(0.6, Math.min(1.15, Math.sqrt(amplitude / (USUAL * depth))));
  }
}
