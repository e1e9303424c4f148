package solitonlab.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.grid.Grid;
import solitonlab.model.State;
import solitonlab.model.Touch;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.worker.jobs.Jobs;
import solitonlab.worker.protocol.Solution;
import solitonlab.worker.protocol.TimedChange;

/** Timed changes, as solitonLab.solve applies them. */
class ChangesTest {
  private static final String SINE = "flux=0&u0=sin(x)&x=0:2pi&t=0:2";

  private static Solution solve(String link, double[] gauges, Object... timesAndKeys) {
    List<TimedChange> changes = new ArrayList<>();
    for (int i = 0; i < timesAndKeys.length; i += 2) {
      changes.add(
          new TimedChange(
              ((Number) timesAndKeys[i]).doubleValue(), (String) timesAndKeys[i + 1], List.of()));
    }
    return Solution.read(
        Jobs.packets(Jobs.request(link, 64, gauges, new double[0], true, changes)).get(0));
  }

  /** u_t + eps u_xxx = 0 has u = sin(x + ∫eps dt). */
  @ParameterizedTest
  @CsvSource({
    "method=fem, 1e-5",
    "method=fourier, 1e-9",
    "method=leapfrog&cells=64, 1e-2",
    "dt=0.013, 1e-5"
  })
  void aSineFollowsItsCoefficient(String scheme, double tolerance) {
    Solution solution = solve(SINE + "&" + scheme, new double[0], 1.5, "eps=-2", 0.7, "eps=3");
    double phase = 0.7 + 3 * 0.8 - 2 * 0.5;
    double error = 0;
    for (int i = 0; i < 64; i++) {
      error =
          Math.max(
              error,
              Math.abs(solution.arrays().get("u")[i] - Math.sin(2 * Math.PI * i / 64 + phase)));
    }
    assertEquals(0, error, tolerance);
    assertEquals(0, solution.numbers().get("estimate"), tolerance);
    assertEquals(List.of(), solution.warnings());
  }

  @Test
  void aStaleExactSolutionIsNotHeldAgainstTheRun() {
    Solution solution = solve("flux=0&exact=sin(x+t)&x=0:2pi&t=0:2", new double[0], 1, "eps=2");
    assertEquals(Math.sin(3), solution.arrays().get("u")[0], 2e-4);
    assertEquals(0, solution.numbers().get("estimate"), 2e-4);
  }

  @Test
  void viscosityThatWasOnForAWhileIsNoLostEnergy() {
    Solution solution = solve(SINE, new double[0], 0.5, "nu=1", 1, "nu=0");
    assertEquals(Math.exp(-1), solution.energy()[1] / solution.energy()[0], 1e-4);
    assertEquals(List.of(), solution.warnings());
  }

  @ParameterizedTest
  @CsvSource({"preset=tank&t=0:3&cells=60, bottom=-2", "u0=2sech(x)^2, eps=0.5"})
  void aChangeLeavesThePastAlone(String link, String keys) {
    double[] gauges = {1, 9};
    Solution plain = solve(link, gauges);
    Solution changed = solve(link, gauges, 1, keys);
    int before = 0;
    while (plain.arrays().get("times")[before] < 1) {
      before++;
    }
    assertEquals(1, changed.arrays().get("times")[before]);
    assertArrayEquals(
        Arrays.copyOf(plain.gauges()[1], before), Arrays.copyOf(changed.gauges()[1], before));
    String wave = link.contains("tank") ? "eta" : "u";
    assertTrue(Vectors.distance(plain.arrays().get(wave), changed.arrays().get(wave)) > 0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "x=0:5, x",
    "u0=cos(x), u0",
    "t=0:9, t",
    "degree=2, degree",
    "y=0:1, y",
    "p.a=2, p.a",
    "p.n=32, p.n",
    "v0=0, v0"
  })
  void whatCannotBeCarriedOverIsRefusedByName(String keys, String key) {
    String link = "u0=b sin(x)&x=0:2pi&p.a=1&p.b=2a&cells=n&p.n=16";
    assertEquals(
        Message.of("solve.fixedKey", key),
        assertThrows(InputException.class, () -> solve(link, new double[0], 1, keys)).reason());
  }

  @ParameterizedTest
  @CsvSource({"-1, eps=2", "2.5, eps=2", "NaN, eps=2", "1, eps"})
  void aChangeMustBeKeysAtATimeOfTheRun(double time, String keys) {
    assertEquals(
        "changes",
        assertThrows(InputException.class, () -> solve(SINE, new double[0], time, keys)).key());
  }

  @Test
  void aMistakeNamesItsChange() {
    assertEquals(
        "nu (t = 1.5)",
        assertThrows(InputException.class, () -> solve(SINE, new double[0], 1, "nu=1", 1.5, "nu=?"))
            .key());
  }

  /** Then u_t + u_x = 0, which has no soliton(…), carries the wave on unchanged. */
  @Test
  void aSolitonMayLoseItsEquation() {
    double[] u =
        solve("u0=soliton(2,-4)&t=0:2", new double[0], 1, "flux=u&eps=0").arrays().get("u");
    for (int i = 0; i < 64; i++) {
      assertEquals(2 / Math.pow(Math.cosh(-10 + 20.0 * i / 64 - 1), 2), u[i], 2e-3);
    }
  }

  @Test
  void aTappedSolitonRefinesTheMeshAndTravelsAtItsSpeed() {
    ChangedRun run = new ChangedRun("u0=0&t=0:inf").change(0.3, "", Touch.wave(8, -5, 0));
    run.at(0.8);
    for (double x = 1; x < 5; x += 0.25) {
      assertEquals(8 / Math.pow(Math.cosh(2 * (x - 3)), 2), run.surface(x), 0.01);
    }
    run.change(0.9, "", Touch.CALM);
    assertEquals(0, Interval.spanning(run.at(2).fields()[0]).magnitude());
  }

  @Test
  void checkpointsReachBackPastWhatAPageKeepsAndNoFurther() {
    Grid grid = Runs.start("t=0:0").frame().grid();
    Checkpoints<Integer> kept = new Checkpoints<>();
    for (int frame = 0; frame <= 10_000; frame++) {
      int saved = frame;
      kept.keep(new State(frame, frame, grid, new double[1][1000]), () -> saved);
    }
    assertEquals(9900, kept.backTo(9900));
    assertEquals(7600 - 32, kept.backTo(7600), 32);
    assertEquals(10_000 - 3100, kept.earliest(), 64);
  }
}
