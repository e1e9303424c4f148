package solitonlab.kdv.solitary;

import java.util.function.DoubleUnaryOperator;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.model.SolitaryWave;
import solitonlab.numerics.Bisection;
import solitonlab.numerics.HermiteTable;

/**
 * The round solitary wave in two dimensions: u'' + u'/r = q u - N(u) / eps, with q = (s - f'(0)) /
 * eps. It is shot from the crest: too small a q takes u through zero, too large a one turns it
 * back.
 */
final class RoundWave {
  private static final int MOST_STEPS = 6000;

  /** The step, times the wavenumber of the crest. */
  private static final double STEP = 0.02;

  /** Below this share of the height, the tail is that of the linear equation. */
  private static final double TAIL = 1e-5;

  private final ScalarFlux flux;
  private final double height;
  private final double eps;
  private final double step;
  private final double[] values = new double[MOST_STEPS + 1];
  private final double[] slopes = new double[MOST_STEPS + 1];

  static SolitaryWave find(Equation equation, ScalarFlux flux, double height) {
    if (!(equation.fluxes().get(1) instanceof ScalarFlux across)
        || Math.abs(Nonlinearity.of(across, height)) > 1e-12 * Math.abs(across.value(height))) {
      throw KdvSolitons.none("soliton.sideways", height);
    }
    double steepest = Nonlinearity.of(flux, height) / (height * equation.eps());
    if (!(steepest > 0)) {
      throw KdvSolitons.wrongSign(height);
    }
    RoundWave wave = new RoundWave(flux, height, equation.eps(), STEP / Math.sqrt(steepest));
    double q =
        Bisection.boundary(trial -> wave.values[wave.shoot(trial)] / height > 0, steepest, 0);
    return new SolitaryWave(flux.slope(0) + q * equation.eps(), across.slope(0), wave.shape(q));
  }

  private RoundWave(ScalarFlux flux, double height, double eps, double step) {
    this.flux = flux;
    this.height = height;
    this.eps = eps;
    this.step = step;
  }

  /** Runge-Kutta steps until u crosses zero or turns back; returns their number. */
  private int shoot(double q) {
    values[0] = height;
    int i = 0;
    do {
      double r = i * step;
      double u = values[i];
      double v = slopes[i];
      double half = step / 2;
      double a = curvature(q, r, u, v);
      double b = curvature(q, r + half, u + half * v, v + half * a);
      double c = curvature(q, r + half, u + half * (v + half * a), v + half * b);
      double d = curvature(q, r + step, u + step * (v + half * b), v + step * c);
      i++;
      values[i] = u + step * (v + step * (a + b + c) / 6);
      slopes[i] = v + step * (a + 2 * b + 2 * c + d) / 6;
    } while (i < MOST_STEPS && values[i] / height > 0 && slopes[i] / height < 0);
    return i;
  }

  private double curvature(double q, double r, double u, double slope) {
    double laplacian = q * u - Nonlinearity.of(flux, u) / eps;
    return r == 0 ? laplacian / 2 : laplacian - slope / r;
  }

  private DoubleUnaryOperator shape(double q) {
    int reached = shoot(q);
    int last = 0;
    while (values[last] / height > TAIL) {
      if (++last >= reached) {
        throw KdvSolitons.none("soliton.notFound", height);
      }
    }
    double[] places = new double[last + 1];
    for (int i = 0; i <= last; i++) {
      places[i] = i * step;
    }
    HermiteTable core = new HermiteTable(places, values, slopes);
    double edge = core.end();
    double level = values[last];
    double decay = Math.sqrt(q);
    return r -> r < edge ? core.at(r) : level * Math.sqrt(edge / r) * Math.exp(decay * (edge - r));
  }
}
