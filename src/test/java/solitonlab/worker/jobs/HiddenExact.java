package solitonlab.worker.jobs;

import java.util.List;
import solitonlab.analysis.measure.Errors;
import solitonlab.kdv.ExactSolutions;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;

/** Runs whose exact solution the test knows, and the badge does not. */
public record HiddenExact(ExactSolutions solution, String settings) {
  public static final List<HiddenExact> ALL =
      List.of(
          new HiddenExact(ExactSolutions.KDV, "t=0:0.25"),
          new HiddenExact(ExactSolutions.KDV, "cells=40&dt=cfl"),
          new HiddenExact(ExactSolutions.KDV, "cells=108&dt=cfl&t=0:0.4"),
          new HiddenExact(ExactSolutions.KDV, "cells=96&bounds=strict&t=0:0.3"),
          new HiddenExact(ExactSolutions.KDV, "cells=40&degree=6&dt=cfl&t=0:0.3"),
          new HiddenExact(ExactSolutions.KDV, "scheme=euler&degree=1&cells=1024&dt=cfl&t=0:0.25"),
          new HiddenExact(ExactSolutions.KDV, "scheme=imex22&degree=1&cells=256&dt=cfl&t=0:0.5"),
          new HiddenExact(
              ExactSolutions.KDV, "scheme=imex33&degree=2&cells=160&limiter=convex&dt=cfl&t=0:0.4"),
          new HiddenExact(
              ExactSolutions.KDV,
              "scheme=imex43&degree=2&cells=96&viscosity=entropy&dt=cfl&t=0:0.5"),
          new HiddenExact(ExactSolutions.KDV, "scheme=imex33&degree=1&cells=200&dt=cfl"),
          new HiddenExact(ExactSolutions.KDV, "method=leapfrog&cells=256&t=0:0.3"),
          new HiddenExact(ExactSolutions.KDV, "method=fourier&cells=80&dt=cfl"),
          new HiddenExact(ExactSolutions.KDV, "method=fourier&cells=192&dt=0.005"),
          new HiddenExact(ExactSolutions.TWO_SOLITONS, "cells=96&dt=cfl&t=-0.05:0.05"),
          new HiddenExact(ExactSolutions.MIRRORED_KDV, "scheme=imex33&degree=2&cells=64&dt=cfl"),
          new HiddenExact(ExactSolutions.MKDV, "cells=96&limiter=none&dt=cfl"),
          new HiddenExact(ExactSolutions.MKDV, "method=leapfrog&cells=400&t=0:0.2"),
          new HiddenExact(ExactSolutions.GARDNER, "cells=32&dt=cfl"),
          new HiddenExact(ExactSolutions.GARDNER, "scheme=euler&degree=1&cells=512"),
          new HiddenExact(ExactSolutions.KAWAHARA, "cells=24"),
          new HiddenExact(ExactSolutions.BBM, "degree=2&scheme=imex33&cells=64"),
          new HiddenExact(ExactSolutions.PAIR, "cells=48&dt=cfl"),
          new HiddenExact(ExactSolutions.AIRY_MODE, "cells=32&dt=0.05"),
          new HiddenExact(ExactSolutions.AIRY_MODE, "cells=32&dt=0.004"),
          new HiddenExact(ExactSolutions.LINE_SOLITON, "cells=32x4&dt=0.05"),
          new HiddenExact(
              ExactSolutions.OBLIQUE_MODE, "cells=12&degree=2&scheme=imex33&dt=cfl&t=0:0.3"));

  /** With the exact solution. */
  public Scenario revealed() {
    Scenario scenario = Link.read(solution.link()).accepted();
    Scenario changes = Link.read(settings).accepted();
    for (String key : changes.keys()) {
      scenario = scenario.with(key, changes.get(key));
    }
    return scenario;
  }

  public Scenario hidden() {
    Scenario scenario = revealed();
    return scenario
        .with("u0", scenario.get("u0"))
        .with("v0", scenario.get("v0"))
        .without("exact")
        .without("exactv");
  }

  public double trueError(Frame frame) {
    return Errors.against(Setup.of(revealed()).problem(), frame);
  }
}
