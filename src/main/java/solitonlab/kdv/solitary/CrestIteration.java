package solitonlab.kdv.solitary;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.numerics.Bisection;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.HermiteTable;
import solitonlab.numerics.Interval;
import solitonlab.numerics.RealFft;
import solitonlab.numerics.Vectors;

/**
 * The iteration u ← L⁻¹ N(u) for an even wave on a ring, with its crest at the first point. L holds
 * the linear terms, and N is the {@link Nonlinearity}. As in Petviashvili's method something must
 * hold the size fixed: here the speed in L is chosen anew in each round, so that the crest has its
 * height.
 */
final class CrestIteration {
  private static final int MOST_ROUNDS = 400;

  private final ScalarFlux flux;
  private final double height;
  private final int points;
  private final RealFft fft;
  private final Symbol symbol;

  /** The sign that L must have at every k, or the wave would resonate with ripples. */
  private final double sign;

  private double gain;

  /** L for one mode, when the wave outruns the linear ones by a gain. */
  @FunctionalInterface
  interface Symbol {
    double at(int mode, double gain);
  }

  CrestIteration(ScalarFlux flux, double height, int points, double sign, Symbol symbol) {
    this.flux = flux;
    this.height = height;
    this.points = points;
    this.sign = sign;
    this.symbol = symbol;
    fft = new RealFft(points);
  }

  /** The gain in speed over the linear waves, as the latest round chose it. */
  double gain() {
    return gain;
  }

  /**
   * The wave at even points, or null if it does not settle.
   *
   * @param widths the length of the ring, in widths of the sech that is the first guess
   */
  double @Nullable [] settle(double widths) {
    double[] u = new double[points];
    for (int i = 0; i < points; i++) {
      u[i] = height * Elementary.sech(widths * Math.min(i, points - i) / points);
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] next = fft.values(nextSpectrum(u));
      double change = Vectors.distance(next, u) / Math.abs(height);
      u = next;
      if (!(change > 1e-11)) {
        return Math.abs(u[0] - height) < 1e-7 * Math.abs(height) ? u : null;
      }
    }
    return null;
  }

  /**
   * The wave from its crest to the far side of the ring, interpolated to finer times as many
   * points.
   */
  HermiteTable tabulate(double[] u, double length, int finer) {
    RealFft fine = new RealFft(finer * points);
    double[] spectrum = Arrays.copyOf(fft.coefficients(u), finer * points + 2);
    double[] values = fine.values(spectrum);
    double[] places = new double[finer * points / 2 + 1];
    for (int i = 0; i < places.length; i++) {
      places[i] = i * length / (finer * points);
      spectrum[2 * i + 1] = 2 * Math.PI * i / length * spectrum[2 * i];
      spectrum[2 * i] = 0;
    }
    return new HermiteTable(places, values, fine.values(spectrum));
  }

  /** The highest eighth of the wave's modes against its largest one. */
  double roughness(double[] u) {
    double[] spectrum = fft.coefficients(u);
    return Interval.spanning(Arrays.copyOfRange(spectrum, points * 7 / 8, points)).magnitude()
        / Interval.spanning(spectrum).magnitude();
  }

  private double[] nextSpectrum(double[] u) {
    double[] forcing = new double[points];
    double still = flux.value(0);
    double stillSpeed = flux.slope(0);
    for (int i = 0; i < points; i++) {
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
    for (int mode = 0; mode <= points / 2; mode++) {
      spectrum[2 * mode] /= symbol.at(mode, gain);
      spectrum[2 * mode + 1] = 0;
    }
    return spectrum;
  }

  private boolean isTooTall(double[] forcing, double trialGain) {
    double crest = 0;
    for (int mode = 0; mode <= points / 2; mode++) {
      double factor = symbol.at(mode, trialGain);
      if (factor * sign <= 0) {
        return true;
      }
      crest += (mode == 0 || 2 * mode == points ? 1 : 2) * forcing[2 * mode] / factor;
    }
    return crest / height > 1;
  }
}
