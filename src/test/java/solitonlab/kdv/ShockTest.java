package solitonlab.kdv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.grid.Grid;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Readout;
import solitonlab.numerics.Interval;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;

/** Without dispersion, against a monotone scheme on many cells. */
class ShockTest {
  private static final int CELLS = 4096;

  /** A front is blurred over this many of them to each side: two cells of the default mesh. */
  private static final int FRONT = 32;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flux=u(1-u)&u0=(-4<x<0)&t=0:3",
        "flux=u&u0=(-4<x<0)&t=0:3",
        "flux=u^2/2&u0=(-6<x<-3)+0.1(0<x<4)&t=0:4"
      })
  void theDefaultPictureDoesNotOvershoot(String link) {
    Setup setup = Runs.setup("eps=0&" + link);
    Frame last = Runs.solve(setup);
    double[] truth = monotone(setup);
    Readout readout = setup.problem().model().readout();
    double[] sampled = readout.sample(last, 0, CELLS, 1);
    double[] places = last.grid().x().side().range().evenPlaces(CELLS);
    assertArrayEquals(sampled, readout.plotted(last, 0, 0).values(places), 1e-12);
    Interval allowed = Interval.spanning(truth);
    double visible = 0.01 * allowed.length();
    assertEquals(allowed.length(), allowed.union(Interval.spanning(sampled)).length(), visible);
    double[] beside = sampled.clone();
    for (int i = 0; i < CELLS; i++) {
      boolean inFront = Math.abs(truth[(i + 1) % CELLS] - truth[i]) > visible;
      for (int j = -FRONT; inFront && j <= FRONT; j++) {
        beside[Math.floorMod(i + j, CELLS)] = Double.NaN;
      }
    }
    assertEquals(crests(truth, visible), crests(beside, visible), "ripples");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flux=u^2/2&u0=sin(x)&x=0:2pi&t=0:3",
        "flux=u^2/2&u0=sin(x)&x=0:2pi&t=0:1.4&nu=1e-6&cells=256",
        "flux=u^2/2&u0=exp(-x^2)&t=0:6",
        "flux=u^3&u0=sin(x)&x=0:2pi&t=0:1&cells=256"
      })
  @Tag("thorough")
  void norDoesItFromSmoothData(String link) {
    theDefaultPictureDoesNotOvershoot(link);
  }

  /** A box rises and falls once. A viscosity too stiff for the step would add a sawtooth. */
  @ParameterizedTest
  @ValueSource(strings = {"none", "smoothness", "greedy"})
  void viscosityIsStableAtTheUsualStep(String viscosity) {
    double[] u =
        Runs.solve(
                "eps=0&flux=u&u0=(-4<x<0)&t=0:3&dt=cfl&degree=1&cells=300&viscosity=" + viscosity)
            .fields()[0];
    double variation = 0;
    for (int i = 1; i < u.length; i++) {
      variation += Math.abs(u[i] - u[i - 1]);
    }
    assertEquals(2, variation, 0.1);
  }

  /** Cubics through 24 cells of a sine are good to better than 1e-5. */
  @Test
  void aSmoothWaveIsNeitherDampedNorClipped() {
    Setup setup = Runs.setup("flux=u&eps=0&u0=sin(x)&x=0:2pi&t=0:10&dt=cfl&cells=24");
    double[] samples = setup.problem().model().readout().sample(Runs.solve(setup), 0, 1000, 1);
    for (int i = 0; i < samples.length; i++) {
      assertEquals(Math.sin(2 * Math.PI * i / samples.length - 10), samples[i], 2e-5);
    }
  }

  /**
   * How often the values rise and then fall by more than a height, once round from the lowest. NaN
   * is passed over.
   */
  private static int crests(double[] values, double height) {
    int start = 0;
    for (int i = 0; i < CELLS; i++) {
      start = values[i] < values[start] ? i : start;
    }
    int turns = 0;
    double extreme = values[start];
    for (int i = 1; i <= CELLS; i++) {
      double value = values[(start + i) % CELLS];
      double gain = turns % 2 == 0 ? extreme - value : value - extreme;
      turns += gain < -height ? 1 : 0;
      extreme = gain > 0 || gain < -height ? value : extreme;
    }
    return turns / 2;
  }

  /** Rusanov's scheme, which converges to the entropy solution without overshoot. */
  private static double[] monotone(Setup setup) {
    ScalarFlux flux = (ScalarFlux) KdvRuns.equation(setup).fluxes().get(0);
    Problem problem = setup.problem();
    double[] u = problem.initialValues(Grid.sampling(problem.domain(), CELLS))[0];
    double width = problem.domain().x().length() / CELLS;
    int steps = (int) (1.1 * problem.end() * flux.speedBound(new double[][] {u}) / width);
    double[] flows = new double[CELLS];
    double[] f = new double[CELLS];
    double[] speeds = new double[CELLS];
    for (int step = 0; step < steps; step++) {
      flux.evaluate(new double[][] {u}, new double[][] {f});
      Arrays.setAll(speeds, i -> Math.abs(flux.slope(u[i])));
      for (int i = 0; i < CELLS; i++) {
        int j = (i + 1) % CELLS;
        flows[i] = (f[i] + f[j] - Math.max(speeds[i], speeds[j]) * (u[j] - u[i])) / 2;
      }
      for (int i = 0; i < CELLS; i++) {
        u[i] -= problem.end() / steps / width * (flows[i] - flows[(i + CELLS - 1) % CELLS]);
      }
    }
    return u;
  }
}
