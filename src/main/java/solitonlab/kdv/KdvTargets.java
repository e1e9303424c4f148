package solitonlab.kdv;

import solitonlab.kdv.control.Targets;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;

/** What cells=auto and dt=auto aim for with each of the family's methods. */
final class KdvTargets {
  private KdvTargets() {}

  static Targets of(Equation equation, SchemeSettings settings) {
    if (settings.method() == Method.LEAPFROG) {
      return new Targets(3e-4, 3e-4, 256, 384, 1536);
    }
    if (settings.method() == Method.FOURIER) {
      return equation.isPlane()
          ? new Targets(1e-7, 2e-7, 64, 128, 400 * 400)
          : new Targets(5e-8, 5e-8, 64, 512, 4096);
    }
    boolean euler = settings.scheme() == Scheme.EULER;
    if (equation.isPlane()) {
      return new Targets(2.5e-4, euler ? 2e-2 : 1e-3, euler ? 192 : 48, 144, 360 * 360);
    }
    if (euler) {
      return new Targets(5e-5, 1e-2, 2048, 2048, 8192);
    }
    // At a shock, refining either the mesh or the step would never end.
    return equation.formsShocks()
        ? new Targets(5e-5, 1e-2, 768, 768, 1600)
        : new Targets(5e-5, 1e-4, 96, 768, 8192);
  }
}
