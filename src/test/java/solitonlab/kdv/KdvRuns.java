package solitonlab.kdv;

import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.scenario.read.Setup;

/** The parts of a setup that only the KdV family knows. */
public final class KdvRuns {
  private KdvRuns() {}

  public static Equation equation(Setup setup) {
    return ((KdvDiscretization) setup.discretization()).equation();
  }

  public static SchemeSettings settings(Setup setup) {
    return ((KdvDiscretization) setup.discretization()).settings();
  }
}
