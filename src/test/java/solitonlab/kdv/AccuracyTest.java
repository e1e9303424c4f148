package solitonlab.kdv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.analysis.measure.Errors;
import solitonlab.grid.Curve;
import solitonlab.kdv.settings.Limiting;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;

/** Default settings against known solutions, and the rates at which each method converges. */
class AccuracyTest {
  @ParameterizedTest
  @EnumSource(ExactSolutions.class)
  void defaultSettingsReproduceEachExactSolutionAndItsMass(ExactSolutions solution) {
    Frame first = Runs.start(solution.link()).frame();
    Frame last = Runs.solve(solution.link());
    assertEquals(0, Errors.against(Runs.setup(solution.link()).problem(), last), 1e-3);
    for (int field = 0; field < first.fields().length; field++) {
      double size =
          first.grid().integral(Arrays.stream(first.fields()[field]).map(Math::abs).toArray());
      assertEquals(
          first.grid().integral(first.fields()[field]),
          last.grid().integral(last.fields()[field]),
          1e-11 * size);
    }
  }

  @ParameterizedTest
  @EnumSource(ExactSolutions.class)
  void fourierReproducesEachExactSolution(ExactSolutions solution) {
    assertEquals(0, Runs.error(solution.link() + "&method=fourier"), 1e-6);
  }

  /** Degree 3 and imex54, with the step halved along with the cells. */
  @ParameterizedTest
  @CsvSource({
    "KDV,128,0.002",
    "TWO_SOLITONS,160,4e-4",
    "MIRRORED_KDV,128,0.002",
    "MKDV,160,0.002",
    "GARDNER,80,0.02",
    "KAWAHARA,48,0.2",
    "BBM,80,0.04",
    "PAIR,80,0.01",
    "LINE_SOLITON,64,0.02",
    "AIRY_MODE,16,0.01",
    "OBLIQUE_MODE,16,0.02"
  })
  void errorFallsAtFourthOrder(ExactSolutions solution, int cells, double step) {
    String rows = solution == ExactSolutions.LINE_SOLITON ? "x4" : "";
    double rate =
        rate(
            solution.link() + "&cells=" + cells + rows + "&dt=" + step,
            solution.link() + "&cells=" + 2 * cells + rows + "&dt=" + step / 2);
    assertTrue(rate > 3.7, "rate " + rate);
  }

  @ParameterizedTest
  @CsvSource({
    "scheme=euler&degree=1&dt=cfl,2048,1",
    "scheme=imex22&degree=1&dt=cfl,256,2",
    "method=leapfrog,256,2",
    "method=leapfrog&dt=cfl,256,2"
  })
  void lowOrderMethodsShowTheirOrder(String method, int cells, double order) {
    String link = "exact=2sech(x-4t)^2&t=0:0.2&" + method + "&cells=";
    assertEquals(order, rate(link + cells, link + 2 * cells), 0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "imex22,2,0.004",
    "imex33,3,0.004",
    "imex43,3,0.004",
    "imex54,4,0.004",
    "ark437,4,0.02"
  })
  void schemesShowTheirOrderInTime(String scheme, double order, double step) {
    String link =
        "flux=u&exact=cos(2x+6t)&x=0:2pi&t=0:1&degree=8&cells=8&limiter=none&scheme=" + scheme;
    assertEquals(order, rate(link + "&dt=" + step, link + "&dt=" + step / 2), 0.15);
  }

  @Test
  void ark437ReachesOneInAMillionInFewStagesAndHasNoLimiter() {
    String link =
        ExactSolutions.TWO_SOLITONS.link() + "&x=-10:20&t=0:0.5&scheme=ark437&degree=7&cells=64";
    assertEquals(0, Runs.error(link + "&dt=0.5/720"), 1e-6);
    assertEquals(List.of(), Runs.setup(link).warnings());
    Setup asked = Runs.setup(link + "&limiter=convex");
    assertEquals(Limiting.NONE, KdvRuns.settings(asked).limiting());
    assertEquals("setup.noLimiter", asked.warnings().get(0).id());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "preset=collision&cells=48",
        "preset=collision&cells=64",
        "preset=collision&cells=32&degree=6&dt=cfl",
        "preset=collision&cells=128&degree=2&scheme=imex33&dt=cfl&t=0:2",
        "preset=zabusky-kruskal&cells=32",
        "preset=breather&cells=40",
        "preset=kawahara-tails&cells=24",
        "preset=bbm-collision&cells=48&t=0:5",
        "preset=coupled-wave&cells=16",
        "preset=collision-2d&cells=20x10&t=0:1"
      })
  void theLimiterLeavesASmoothWaveOnACoarseMeshAlone(String link) {
    Frame limited = Runs.solve(link);
    Frame free = Runs.solve(link + "&limiter=none");
    Frame truth =
        Runs.solve(
            link
                + "&method=fourier&dt=cfl&cfl=0.5&cells="
                + (free.grid().y() == null ? "384" : "128x64"));
    Problem problem = Runs.setup(link).problem();
    double ratio = Errors.between(problem, limited, truth) / Errors.between(problem, free, truth);
    assertTrue(ratio < 2, "errors " + ratio);
    assertTrue(limited.steps() < 2 * free.steps(), limited.steps() + " steps for " + free.steps());
  }

  @ParameterizedTest
  @EnumSource(References.class)
  void fourierMeetsEachReference(References reference) {
    assertEquals(
        0,
        reference.errorOf(Runs.solve(reference.link() + "&method=fourier")),
        Math.max(1e-6, reference.quality()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"scheme=imex54", "scheme=euler", "scheme=imex33&viscosity=entropy&limiter=convex"})
  void dataThatDoNotDependOnYGiveTheLineAnswer(String settings) {
    String link = "u0=2exp(-x^2)&nu=0.01&t=0:0.1&cells=40&dt=0.002&" + settings;
    Frame line = Runs.solve(link);
    Frame plane = Runs.solve(link + "&y=0:20&cells=40x5");
    // Euler-IMEX lumps the mass across the lines too, which is exact for such data.
    for (int node = 0; node < plane.grid().size(); node++) {
      assertEquals(line.fields()[0][node % line.grid().size()], plane.fields()[0][node], 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({"smoothness,2e-2", "greedy,2e-2", "entropy,2e-3"})
  void highOrderViscositiesKeepASolitonFarBetterThanTheLowOrderOne(String viscosity, double error) {
    String link = "exact=2sech(x-4t)^2&t=0:0.5&cells=96&viscosity=" + viscosity;
    assertEquals(0, Runs.error(link), error);
    assertTrue(Runs.error(link) > 2 * Runs.error(link + "&viscosity=none"), "it does act");
  }

  /** The shock moves at ½ from x = 2, and the fan is (x + 2) / t. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "limiter=fct",
        "limiter=convex",
        "bounds=strict",
        "viscosity=smoothness",
        "viscosity=greedy",
        "viscosity=entropy"
      })
  void aBoxUnderBurgersFluxMakesAShockAndAFan(String settings) {
    Frame frame = Runs.solve("flux=u^2/2&eps=0&u0=|x|<2&t=0:2&" + settings);
    Interval range = Interval.spanning(frame.fields()[0]);
    assertTrue(range.from() > -0.01 && range.to() < 1.01, range.toString());
    Curve u = frame.grid().section(frame.fields()[0], 0);
    for (double x : new double[] {-3, -1.5, -1, -0.5, 1, 2, 2.85, 3.15, 5}) {
      assertEquals(x > 3 ? 0 : Math.max(0, Math.min(1, (x + 2) / 2)), u.value(x), 0.02, "x = " + x);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin(8x+512t)&t=0:0.5",
        "1+0.5sin(12x+1728t)&t=0:0.5",
        "sin(x+t)&t=0:1000",
        "sin(x+t)+0.3sin(15x+3375t)&t=0:0.1"
      })
  void automaticStepsFollowAFastOrLongRunningMode(String mode) {
    assertEquals(0, Runs.error("flux=0&x=0:2pi&exact=" + mode), 2e-3);
  }

  /** Traffic at a green light: the jump at x = 5 opens into the fan (1 - (x - 5) / t) / 2. */
  @Test
  void aJumpAcrossASonicPointOpensIntoAFan() {
    Frame frame = Runs.solve("eps=0&flux=u(1-u)&u0=|x|<5&t=0:3");
    Curve u = frame.grid().section(frame.fields()[0], 0);
    for (double x : new double[] {3, 4.5, 4.9, 5.1, 6, 7}) {
      assertEquals((1 - (x - 5) / 3) / 2, u.value(x), 0.02, "x = " + x);
    }
  }

  private static double rate(String coarse, String fine) {
    return Math.log(Runs.error(coarse) / Runs.error(fine)) / Math.log(2);
  }
}
