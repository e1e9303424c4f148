package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.model.Frame;
import solitonlab.model.Touch;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.ChangedRun;
import solitonlab.solver.Runs;
import solitonlab.text.InputException;
import solitonlab.worker.jobs.Jobs;
import solitonlab.worker.protocol.Solution;

/** The key "pressure", against linear theory. */
class PressureTest {
  private static final double G = 9.81;

  @ParameterizedTest
  @CsvSource({"sgn", "shallow"})
  void waterRestsUnderItsOwnDent(String model) {
    Frame last =
        Runs.solve(
            "model="
                + model
                + "&left=open&bottom=polyline(0,-1,10,0.2)&pressure=0.3exp(-(x+9)^2)&eta0=-0.3exp(-(x+9)^2)&t=0:3");
    assertEquals(0, Interval.spanning(last.fields()[TankFields.VELOCITY]).magnitude(), 1e-10);
  }

  /** Switched on at the start, P cos kx gives η = -P cos kx (1 - cos ωt). */
  @ParameterizedTest
  @CsvSource({"sgn, 1, 1", "sgn, 1.159, 2", "shallow, 1, 400"})
  void aModeSwingsAboutItsDent(String model, double alpha, double depth) {
    double k = 1 / depth;
    double third = model.equals("sgn") ? 1.0 / 3 : 0;
    double frequency = k * Math.sqrt(G * depth * (1 + (alpha - 1) * third) / (1 + alpha * third));
    ChangedRun run =
        new ChangedRun(
            "model="
                + model
                + "&alpha="
                + alpha
                + "&p.d="
                + depth
                + "&bottom=-d&x=0:3pi d&pressure=0.0001d cos(x/d)&t=0:inf");
    run.at(8 / frequency);
    assertEquals(-(1 - Math.cos(8)), run.surface(0) / (1e-4 * depth), 2e-3);
  }

  /**
   * Proudman (1929): a bound wave p / (F² - 1), and the two free ones that cancel it at the start.
   */
  @ParameterizedTest
  @CsvSource({"0.5", "2"})
  void aMovingPressureMakesProudmansWaves(double froude) {
    double c = Math.sqrt(G * 50);
    String link =
        "model=shallow&bottom=-50&x=-3000:5000&t=0:80&pressure=0.01exp(-((x-"
            + froude * c
            + "t)/200)^2)";
    Frame last = Runs.solve(link);
    DoubleUnaryOperator shape = x -> 0.01 * Math.exp(-x * x / 200 / 200);
    double[] truth =
        last.grid()
            .interpolate(
                (x, y, t) ->
                    (shape.applyAsDouble(x - froude * c * t)
                            - (1 + froude) / 2 * shape.applyAsDouble(x - c * t)
                            - (1 - froude) / 2 * shape.applyAsDouble(x + c * t))
                        / (froude * froude - 1),
                80);
    assertEquals(0, Vectors.distance(last.fields()[0], truth), 1e-4);
  }

  /** At F = 6.4 the bound wave is p / 40, and far from steep, though p has a slope of 1.7. */
  @ParameterizedTest
  @CsvSource({"sgn", "shallow"})
  void aSteepPressureOverGentleWaterBreaksNothing(String model) {
    Frame last =
        Runs.solve("model=" + model + "&x=0:40&t=0:1&pressure=2min(1,5t)exp(-(x-10-20t)^2)");
    assertEquals(0, Interval.spanning(last.fields()[TankFields.FOAM]).to());
  }

  @Test
  void aBoatThatLeavesThroughAnOpenEndSendsLittleBack() {
    ChangedRun run =
        new ChangedRun(
            "model=sgn&x=0:40&t=0:32&left=open&right=open&pressure=0.02exp(-(x-20-t)^2/9)");
    for (double time = 16; time < 32; time += 0.5) {
      run.at(time);
      assertEquals(0, run.surface(20), 5e-4, "at " + time);
    }
  }

  /**
   * A blow P(x) Δt gives long waves the velocity -g P' Δt, and so two waves of height c P' Δt / 2.
   */
  @ParameterizedTest
  @CsvSource({"(1.3701<t<1.3703), 2e-4"})
  void aBriefBlowIsNeitherMissedNorMisjudged(String blow, double duration) {
    Solution solution =
        Jobs.solve("model=shallow&x=0:200&t=0:4&pressure=0.01exp(-(x-100)^2/4)" + blow, 2000, true);
    double height = Math.sqrt(G) * 0.01 * Math.sqrt(0.5 / Math.E) * duration / 2;
    assertEquals(1, Interval.spanning(solution.arrays().get("eta")).to() / height, 0.03);
    assertEquals(0, solution.numbers().get("estimate"), 0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "(1.01<t<1.03), 0.02",
    "(2.337<t<2.357), 0.02",
    "exp(-((t-2.1234)/1e-4)^2), 1.7725e-4"
  })
  @Tag("thorough")
  void norAreBlowsOfOtherLengthsAndShapes(String blow, double duration) {
    aBriefBlowIsNeitherMissedNorMisjudged(blow, duration);
  }

  @Test
  void aNarrowBlowIsResolvedBesideAStrongerWideOne() {
    Solution solution =
        Jobs.solve(
            "model=shallow&x=0:200&t=0:4&pressure=0.011exp(-(x-30)^2/100)(1<t<1.001)"
                + "+0.01exp(-(x-150)^2)(2<t<2.02)",
            4000,
            false);
    double height = Math.sqrt(G) * 0.01 * Math.sqrt(2 / Math.E) * 0.02 / 2;
    assertEquals(1, Interval.spanning(solution.arrays().get("eta")).to() / height, 0.03);
  }

  @ParameterizedTest
  @CsvSource({"0, open", "0, wall", "2, open"})
  void theSeaIsBackAtItsLevelWhenAStormHasLeft(double level, String right) {
    Frame last =
        Runs.solve(
            "model=shallow&bottom=-50&x=0:1e5&t=0:1e5&cells=20&left=open&eta0="
                + level
                + "&right="
                + right
                + "&pressure=0.3exp(-((x-15t)/1e5)^2)");
    assertEquals(level, Interval.spanning(last.fields()[0]).from(), 1e-4);
    assertEquals(level, Interval.spanning(last.fields()[0]).to(), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"0.1(t<1)", "0.1sin(t)", "0.3"})
  void aPressureThatIsTheSameEverywhereMovesNothing(String pressure) {
    ChangedRun run = new ChangedRun("model=sgn&x=0:20&t=0:inf&left=open&right=open");
    run.change(0.5, "pressure=" + pressure).change(5, "", Touch.CALM);
    assertEquals(0, Interval.spanning(run.at(10).fields()[0]).magnitude(), 1e-10);
  }

  @Test
  void aPressureThatIsNoNumberIsNamed() {
    assertEquals(
        Set.of("pressure"),
        Setup.mistakes(Link.read("model=sgn&pressure=log(x)").scenario()).keySet());
    assertEquals(
        "pressure",
        assertThrows(
                InputException.class, () -> Runs.solve("model=sgn&pressure=0.01sqrt(1-t)exp(-x^2)"))
            .key());
  }
}
