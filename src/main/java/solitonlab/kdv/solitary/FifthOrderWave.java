package solitonlab.kdv.solitary;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.model.SolitaryWave;
import solitonlab.numerics.HermiteTable;
import solitonlab.numerics.Interval;

/**
 * The solitary wave with a fifth derivative, by {@link CrestIteration} with L = s - f'(0) + (eps +
 * mu s) k² - beta k⁴.
 */
final class FifthOrderWave {
  private static final int POINTS = 2048;

  /**
   * Half the length of the ring, in units of the expected wavelength / 2π. The second is tried if
   * the tails outlast the first.
   */
  private static final double[] BOXES = {50, 250};

  private FifthOrderWave() {}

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
      SolitaryWave wave = inBox(equation, flux, height, 2 * box / wavenumber, wavenumber);
      if (wave != null) {
        return wave;
      }
    }
    throw KdvSolitons.none("soliton.notFound", height);
  }

  private static @Nullable SolitaryWave inBox(
      Equation equation, ScalarFlux flux, double height, double length, double wavenumber) {
    double sign = -Math.signum(equation.beta());
    CrestIteration.Symbol symbol =
        (mode, gain) -> {
          double k = 2 * Math.PI * mode / length;
          double speed = flux.slope(0) + sign * gain;
          return sign * gain
              + k * k * (equation.eps() + equation.mu() * speed - equation.beta() * k * k);
        };
    CrestIteration iteration = new CrestIteration(flux, height, POINTS, sign, symbol);
    double[] u = iteration.settle(wavenumber * length);
    if (u == null) {
      return null;
    }
    double tail = Interval.spanning(Arrays.copyOfRange(u, POINTS * 7 / 16, POINTS / 2)).magnitude();
    if (!(tail < 1e-7 * Math.abs(height))) {
      return null;
    }
    HermiteTable table = iteration.tabulate(u, length, 1);
    return new SolitaryWave(
        flux.slope(0) + sign * iteration.gain(), 0, x -> x < table.end() ? table.at(x) : 0);
  }
}
