package solitonlab.kdv.imex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.kdv.KdvRuns;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.kdv.space.CellTransform;
import solitonlab.numerics.Vectors;

/** The fast solver against dense matrices. */
class ImexStepperTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "scheme=imex22&degree=1&cells=9",
        "scheme=imex33&degree=2&cells=12&nu=0.3",
        "scheme=imex43&degree=4&cells=7&eps=-0.5",
        "scheme=imex54&degree=8&cells=4",
        "scheme=ark437&degree=5&cells=7&nu=0.1&mu=0.2",
        "scheme=ark437&degree=2&cells=5x4&y=0:7&fluxy=u^3",
        "scheme=imex54&degree=3&cells=41&beta=-0.01",
        "scheme=imex33&degree=3&cells=10&mu=0.7&nu=0.1&beta=0.02",
        "scheme=imex54&degree=2&cells=6&eps=0&mu=1",
        "scheme=imex54&degree=3&cells=4x5&y=0:7&fluxy=u^3&nu=0.2",
        "scheme=imex33&degree=2&cells=5x6&y=0:7&eps=-1",
        "scheme=imex22&degree=1&cells=6x4&y=0:7&flux=0&fluxy=u^2"
      })
  void takesTheSameStepAsTheDenseMethod(String link) {
    Trial trial = Trial.of("limiter=none&c=0.4&" + link, 1);
    DenseMethod dense = new DenseMethod(KdvRuns.equation(trial.setup()), trial.grid(), 0.4);
    double[] expected =
        dense.step(Tableau.of(KdvRuns.settings(trial.setup()).scheme()), trial.start()[0], 0.01);
    trial.stepper().step(0, 0.01);
    assertTrue(Vectors.distance(expected, trial.start()[0]) > 0.01);
    assertArrayEquals(expected, trial.stepper().values()[0], 1e-8);
  }

  @Test
  void tracingChangesNothing() {
    Trial traced = Trial.of("cells=20&viscosity=entropy", 2);
    Trial plain = Trial.of("cells=20&viscosity=entropy", 2);
    List<Stage> stages = traced.stepper().trace(0, 0.002);
    plain.stepper().step(0, 0.002);
    assertArrayEquals(plain.stepper().values()[0], stages.get(4).result()[0]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cells=9",
        "cells=9&viscosity=smoothness",
        "cells=5&y=0:3&fluxy=u^3&viscosity=greedy"
      })
  void edgeFluxesLeadFromTheLowOrderPredictionToTheHighOrderOne(String link) {
    Trial trial = Trial.of(link, 3);
    Tableau tableau = Tableau.of(Scheme.IMEX54);
    Viscosity kind = KdvRuns.settings(trial.setup()).viscosity();
    Transport transport = new Transport(KdvRuns.equation(trial.setup()), trial.grid());
    CellTransform transform = new CellTransform(trial.grid());
    HighOrderPrediction high =
        new HighOrderPrediction(
            transport, transform, tableau, 1, new HighOrderViscosity(transport, kind, tableau, 1));
    EdgeFluxes fluxes = new EdgeFluxes(transport, high, tableau.stageShare());
    List<Stage> stages = trial.stepper().trace(0, 0.002);
    for (int row = 0; row < stages.size(); row++) {
      Stage stage = stages.get(row);
      high.predict(row, 0.002, stage.start(), new double[1][transform.length()]);
      fluxes.select(row, 0.002, stage.start(), 0, new double[trial.grid().size()]);
      for (int node = 0; node < trial.grid().size(); node++) {
        assertEquals(stage.lowOrder()[0][node], fluxes.split(node, new double[16]), 1e-12);
      }
    }
  }
}
