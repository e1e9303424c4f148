package solitonlab.kdv;

import java.util.List;
import java.util.Map;
import solitonlab.grid.WaveSize;
import solitonlab.kdv.imex.Tableau;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.Discretization;
import solitonlab.model.State;
import solitonlab.model.StepRule;
import solitonlab.model.Warning;
import solitonlab.text.Message;

/** What is left to do when a run of high order has chosen its own steps, and is still wrong. */
record KdvAdvice(KdvDiscretization run) {
  /** The error that a remedy is to stay under. */
  private static final double TOO_LARGE = 1e-2;

  private static final Warning UNAFFORDABLE =
      new Warning(Warning.Kind.UNAFFORDABLE, Message.of("warning.unaffordable"), Map.of());

  static final Map<String, String> FOURIER =
      Map.of("method", "fourier", "cells", "auto", "dt", "auto", "cfl", "auto");

  static Warning useFourier(String id) {
    return new Warning(Warning.Kind.COARSE, Message.of(id), FOURIER);
  }

  List<Warning> of(double error) {
    SchemeSettings settings = run.settings();
    boolean fourier = settings.method() == Method.FOURIER;
    boolean highOrder =
        fourier || (settings.method() == Method.FEM && Tableau.of(settings.scheme()).order() >= 4);
    // A Fourier run is checked by another Fourier run, which may miss half of its error.
    if (!(error > (fourier ? TOO_LARGE / 2 : TOO_LARGE))
        || !highOrder
        || !(settings.stepRule() instanceof StepRule.Auto)
        || !run.equation().isDispersive()) {
      return List.of();
    }
    boolean best = fourier && settings.cells().isEmpty();
    return List.of(best || isBeyondAnyMesh() ? UNAFFORDABLE : useFourier("warning.inaccurate"));
  }

  /** Whether the Fourier method's own choice of points cannot hold the data, as at a jump. */
  private boolean isBeyondAnyMesh() {
    Discretization best =
        new KdvDiscretization(run.problem(), run.equation(), run.settings().usual(Method.FOURIER));
    State first = best.start(best.meshControl().initial());
    for (int direction = 0; direction < first.grid().axes().size(); direction++) {
      if (WaveSize.roughness(first.grid(), first.values(), direction) > TOO_LARGE) {
        return true;
      }
    }
    return false;
  }
}
