package solitonlab.kdv;

import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.model.Problem;

/**
 * The bytes per node that each method needs. The figures are fitted to measurements of the heap,
 * and a test checks them.
 */
final class KdvMemory {
  /** Less than 2, because the fields of a pair share their factorisations. */
  private static final double PAIR_FACTOR = 1.45;

  private KdvMemory() {}

  static double bytesPerNode(Problem problem, SchemeSettings settings) {
    double single =
        switch (settings.method()) {
          case FEM -> elements(problem.domain().isPlane(), settings);
          case FOURIER -> 230;
          case LEAPFROG -> 50;
        };
    return problem.fields().size() > 1 ? PAIR_FACTOR * single : single;
  }

  /** The stages and the limiter, and then factorised blocks as large as a cell. */
  private static double elements(boolean plane, SchemeSettings settings) {
    int degree = settings.degree();
    double usual = plane ? 340 + 20 * degree * degree : 480 + 45 * degree;
    if (settings.scheme() == Scheme.EULER) {
      return 0.55 * usual;
    }
    return settings.viscosity() == Viscosity.NONE ? usual : usual + 200;
  }
}
