package solitonlab.kdv.read;

import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.settings.Bounds;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.model.Problem;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.ResolutionReader;
import solitonlab.model.read.Setting;
import solitonlab.text.Message;

/** Reads the keys that say how to solve an equation of the family. */
final class SchemeReader {
  private static final int MAX_PLANE_DEGREE = 4;

  private SchemeReader() {}

  static SchemeSettings read(KeyReader reader, Problem problem, Equation equation) {
    Method method = reader.choice(KdvKeys.METHOD, Method.values());
    if (equation.phaseSpeed() != null && method != Method.FOURIER) {
      reader.mistakes().add("method", "setup.needsFourier");
    } else if (method == Method.LEAPFROG) {
      checkLeapfrog(reader.keys(), equation, reader.mistakes());
    }
    int degree = Integer.parseInt(reader.choice(KdvKeys.DEGREE));
    if (method == Method.FEM && reader.keys().isPlane() && degree > MAX_PLANE_DEGREE) {
      reader.mistakes().add("degree", "setup.planeDegree");
    }
    Scheme scheme = reader.choice(KdvKeys.SCHEME, Scheme.values());
    Limiting limiting = reader.choice(KdvKeys.LIMITER, Limiting.values());
    if (method == Method.FEM && !scheme.allowsLimiter() && limiting != Limiting.NONE) {
      // Say so only if the user asked for a limiter, or if a shock could need one.
      if (reader.keys().has(KdvKeys.LIMITER.key()) || !equation.isDispersive()) {
        reader.addCaveat(Message.of("setup.noLimiter", scheme.title()));
      }
      limiting = Limiting.NONE;
    }
    ResolutionReader resolution = new ResolutionReader(reader);
    return new SchemeSettings(
        method,
        scheme,
        degree,
        resolution.cells(method == Method.FEM ? degree : 1),
        resolution.stepRule(problem),
        resolution.optional(Setting.CFL),
        limiting,
        reader.choice(KdvKeys.BOUNDS, Bounds.values()),
        reader.choice(KdvKeys.VISCOSITY, Viscosity.values()),
        resolution.optional(KdvKeys.C));
  }

  private static void checkLeapfrog(KeyTexts keys, Equation equation, Mistakes mistakes) {
    if (keys.isPlane()) {
      mistakes.add("method", "setup.leapfrogPlane");
    } else if (KdvKeys.isPair(keys)) {
      mistakes.add("method", "setup.leapfrogPair");
    } else if (equation.beta() != 0 || equation.mu() != 0) {
      mistakes.add("method", "setup.leapfrogTerm", equation.beta() != 0 ? "beta" : "mu");
    } else if (equation.source() != null) {
      mistakes.add("method", "setup.leapfrogTerm", "source");
    }
  }
}
