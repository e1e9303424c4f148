package solitonlab.tank;

import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.tank.setup.OpenEnd;
import solitonlab.tank.setup.Survey;

/**
 * How far the wave of a paddle's sine strays from a sine. Stokes' wave has a bound harmonic with
 * the share
 *
 * <pre>
 * B = ka (3 - σ²) / 4σ³      σ = tanh kd
 * </pre>
 *
 * The paddle gives the sine alone, so a free harmonic as large sets out too, and they add up to 2B.
 * The share needs room to build up: it grows by at most 3ka/4d in each metre, and without
 * dispersion it never stops growing.
 */
final class SecondHarmonic {
  /** The model's shorter waves sharpen no more than those of this kd. */
  private static final double SHORTEST = 1.5;

  /** In depths. Over a bed with more relief, no one expects a wave to keep its shape. */
  private static final double FLAT = 0.05;

  private SecondHarmonic() {}

  /** As a share of the first harmonic; 0 unless the bed is flat and the paddle has one sine. */
  static double of(Survey survey) {
    double frequency = survey.tank().sineFrequency(survey.paddle());
    if (Double.isNaN(frequency)
        || Interval.spanning(survey.bed()).length() > FLAT * survey.depth()) {
      return 0;
    }
    OpenEnd sea = survey.beyond(true);
    double height = survey.paddle().amplitude() / sea.depth();
    double wavenumber = sea.wavenumber(frequency);
    double grown = 0.75 * height * wavenumber * survey.tank().side().length();
    if (grown == 0 || !survey.tank().physics().dispersive()) {
      return grown;
    }
    double kd = Math.min(SHORTEST, wavenumber * sea.depth());
    double sigma = Elementary.tanh(kd);
    return Math.min(grown, height * kd * (3 - sigma * sigma) / (2 * sigma * sigma * sigma));
  }
}
