package solitonlab.kdv.solitary;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.model.SolitaryWave;
import solitonlab.numerics.Bisection;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.HermiteTable;
import solitonlab.numerics.Interval;
import solitonlab.numerics.RealFft;
import solitonlab.numerics.Vectors;

/**
 * The solitary wave with a fifth derivative, by the iteration u ← L⁻¹ N(u), where L = s - f'(0) +
 * (eps + mu s) k² - beta k⁴. As in Petviashvili's method something must hold the size fixed: here
 * the speed s is chosen anew in each round, so that the crest has its height.
 */
final class FifthOrderWave {
  private static final int POINTS = 2048;
  private static final int MOST_ROUNDS = 400;

  /** Half the box, in units of the expected wavelength / 2π: the second is for long tails. */
  private static final double[] BOXES = {50, 250};

  private final Equation equation;
  private final ScalarFlux flux;
  private final double height;
  private final double length;
  private final RealFft fft = new RealFft(POINTS);

  /** The sign that L must have at every k, or the wave would resonate with ripples. */
  private final double sign;

  private double gain;

  static SolitaryWave find(Equation equation, ScalarFlux flux, double height) {
    double sign = -Math.signum(equation.beta());
    double gain = sign * Nonlinearity.of(flux, height) / height;
    double third = sign * (equation.eps() + equation.mu() * flux.slope(0));
    if (!(gain > 0)) {
      throw third < 0
          ? KdvSolitons.none("soliton.resonant", height)
          : KdvSolitons.wrongSign(height);
    }
    // The k with |beta| k⁴ + third k² = gain.
    double fifth = Math.abs(equation.beta());
    double wavenumber = Math.sqrt(2 * gain / (third + Math.sqrt(third * third + 4 * fifth * gain)));
    for (double box : BOXES) {
      SolitaryWave wave =
          new FifthOrderWave(equation, flux, height, 2 * box / wavenumber).iterate(wavenumber);
      if (wave != null) {
        return wave;
      }
    }
    throw KdvSolitons.none("soliton.notFound", height);
  }

  private FifthOrderWave(Equation equation, ScalarFlux flux, double height, double length) {
    this.equation = equation;
    this.flux = flux;
    this.height = height;
    this.length = length;
    sign = -Math.signum(equation.beta());
  }

  private @Nullable SolitaryWave iterate(double wavenumber) {
    double[] u = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      u[i] = height * Elementary.sech(wavenumber * Math.min(i, POINTS - i) * length / POINTS);
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] next = fft.values(nextSpectrum(u));
      double change = Vectors.distance(next, u) / Math.abs(height);
      u = next;
      if (!(change > 1e-11)) {
        double tail =
            Interval.spanning(Arrays.copyOfRange(u, POINTS * 7 / 16, POINTS / 2)).magnitude();
        boolean found = Math.max(tail, Math.abs(u[0] - height)) < 1e-7 * Math.abs(height);
        return found ? tabulate(u) : null;
      }
    }
    return null;
  }

  private double[] nextSpectrum(double[] u) {
    double[] forcing = new double[POINTS];
    double still = flux.value(0);
    double stillSpeed = flux.slope(0);
    for (int i = 0; i < POINTS; i++) {
      forcing[i] = flux.value(u[i]) - still - stillSpeed * u[i];
    }
    double[] spectrum = fft.coefficients(forcing);
    double ample = Math.abs(Nonlinearity.of(flux, height) / height);
    while (!isTooTall(spectrum, 0) || isTooTall(spectrum, ample)) {
      ample *= 2;
      if (Double.isInfinite(ample)) {
        throw KdvSolitons.none("soliton.notFound", height);
      }
    }
    gain = Bisection.boundary(trial -> !isTooTall(spectrum, trial), ample, 0);
    for (int mode = 0; mode <= POINTS / 2; mode++) {
      spectrum[2 * mode] /= symbol(mode, gain);
      spectrum[2 * mode + 1] = 0;
    }
    return spectrum;
  }

  private boolean isTooTall(double[] forcing, double trialGain) {
    double crest = 0;
    for (int mode = 0; mode <= POINTS / 2; mode++) {
      double symbol = symbol(mode, trialGain);
      if (symbol * sign <= 0) {
        return true;
      }
      crest += (mode == 0 ? 1 : 2) * forcing[2 * mode] / symbol;
    }
    return crest / height > 1;
  }

  private double symbol(int mode, double trialGain) {
    double k = 2 * Math.PI * mode / length;
    double speed = flux.slope(0) + sign * trialGain;
    return sign * trialGain
        + k * k * (equation.eps() + equation.mu() * speed - equation.beta() * k * k);
  }

  private SolitaryWave tabulate(double[] u) {
    double[] spectrum = fft.coefficients(u);
    double[] places = new double[POINTS / 2 + 1];
    for (int i = 0; i < places.length; i++) {
      places[i] = i * length / POINTS;
      spectrum[2 * i + 1] = 2 * Math.PI * i / length * spectrum[2 * i];
      spectrum[2 * i] = 0;
    }
    HermiteTable table = new HermiteTable(places, u, fft.values(spectrum));
    return new SolitaryWave(flux.slope(0) + sign * gain, 0, x -> x < table.end() ? table.at(x) : 0);
  }
}
