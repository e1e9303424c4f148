package solitonlab.kdv.solitary;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.model.SolitaryWave;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.HermiteTable;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Quadrature;

/**
 * The solitary wave without a fifth derivative. With g the {@link Nonlinearity#speedGain} and A the
 * height, s = f'(0) + g(A) and (u'/u)² = (g(A) - g(u)) / (eps + mu s).
 */
final class ThirdOrderWave {
  private static final int INTERVALS = 600;
  private static final double LAST_PHASE = 18;
  private static final Quadrature RULE = Quadrature.gauss(2);

  private final ScalarFlux flux;
  private final double height;
  private final double gain;
  private final double dispersion;

  /** The rate κ of the tails' decay. */
  private final double decay;

  static SolitaryWave find(Equation equation, ScalarFlux flux, double height) {
    double gain = Nonlinearity.speedGain(flux, height);
    double speed = flux.slope(0) + gain;
    ThirdOrderWave wave =
        new ThirdOrderWave(flux, height, gain, equation.eps() + equation.mu() * speed);
    return new SolitaryWave(speed, 0, wave.shape());
  }

  private ThirdOrderWave(ScalarFlux flux, double height, double gain, double dispersion) {
    this.flux = flux;
    this.height = height;
    this.gain = gain;
    this.dispersion = dispersion;
    decay = Math.sqrt(gain / dispersion);
  }

  private DoubleUnaryOperator shape() {
    // -u''/u at the crest.
    double bend = (Nonlinearity.of(flux, height) / height - gain) / dispersion;
    if (!(decay > 0) || Double.isInfinite(decay)) {
      boolean startsRight = Nonlinearity.speedGain(flux, height / 1000) * dispersion > 0;
      throw startsRight
          ? KdvSolitons.none("soliton.tooTall", height)
          : KdvSolitons.wrongSign(height);
    }
    if (!(bend > 1e-12 * decay * decay)) {
      throw KdvSolitons.none("soliton.tooTall", height);
    }
    double[] terms = flux.polynomial();
    if (terms != null && terms.length <= 4) {
      // KdV, mKdV, Gardner and BBM: 1/u = a + (1/A - a) cosh κx.
      double a = terms[2] / (3 * gain);
      return x -> 1 / (a + (1 / height - a) * Elementary.cosh(decay * x));
    }
    if (terms != null
        && Interval.spanning(Arrays.copyOfRange(terms, 2, terms.length - 1)).magnitude() == 0) {
      // One power uⁿ: u = A sech^(1/m)(mκx), with m = (n - 1) / 2.
      double m = (terms.length - 2) / 2.0;
      return x -> height * Math.pow(Elementary.sech(m * decay * x), 1 / m);
    }
    return integrated(bend);
  }

  /** With u = A sech² w, the phase w is smooth and nearly linear in x. */
  private DoubleUnaryOperator integrated(double bend) {
    double[] places = new double[INTERVALS + 1];
    double[] phases = new double[INTERVALS + 1];
    double[] slopes = new double[INTERVALS + 1];
    slopes[0] = Math.sqrt(bend / 2);
    for (int i = 1; i <= INTERVALS; i++) {
      double share = (double) i / INTERVALS;
      phases[i] = LAST_PHASE * share * (share + 0.05);
      slopes[i] = phaseSlope(phases[i]);
      places[i] = places[i - 1] + RULE.integrate(w -> 1 / phaseSlope(w), phases[i - 1], phases[i]);
    }
    if (!Double.isFinite(places[INTERVALS])) {
      throw KdvSolitons.none("soliton.gap", height);
    }
    HermiteTable phase = new HermiteTable(places, phases, slopes);
    return x -> x < phase.end() ? level(phase.at(x)) : 0;
  }

  private double phaseSlope(double phase) {
    double rate = Math.sqrt((gain - Nonlinearity.speedGain(flux, level(phase))) / dispersion);
    return rate / (2 * Elementary.tanh(phase));
  }

  private double level(double phase) {
    return height * Elementary.sech(phase) * Elementary.sech(phase);
  }
}
