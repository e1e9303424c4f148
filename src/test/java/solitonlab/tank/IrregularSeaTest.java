package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.model.Water;
import solitonlab.numerics.Polyline;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.ChangedRun;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.water.Paddle;

/** jonswap(Hs, Tp) at the paddle. */
class IrregularSeaTest {
  private static Paddle paddle(String formula) {
    return (Paddle)
        Water.in(Link.setup("model=sgn&bottom=-50&paddle=" + formula).problem().model()).paddle();
  }

  private static List<String> warnings(Setup setup) {
    Simulation simulation = setup.simulation();
    return simulation.warnings(simulation.frame()).stream().map(w -> w.message().id()).toList();
  }

  @ParameterizedTest
  @CsvSource({"sgn, 5, 2, 9", "sgn, 0.05, 0.004, 0.6", "shallow, 4000, 0.5, 900"})
  void aGaugeReadsItsHeightAndNothingWarns(String model, double depth, double hs, double tp) {
    double length = 1.5 * tp * Math.sqrt(9.81 * depth);
    TankRun run =
        new TankRun(
            "model=%s&bottom=-%s&paddle=jonswap(hs,tp)&p.hs=%s&p.tp=%s&right=open&x=0:%s&t=0:%s"
                .formatted(model, depth, hs, tp, length, 26 * tp),
            length / 2);
    double squares = 0;
    for (int i = 0; i < 1000; i++) {
      squares += Math.pow(Polyline.interpolate(run.times, run.gauges[0], (2 + 0.024 * i) * tp), 2);
    }
    assertEquals(1, run.report("Hs", 4 * Math.sqrt(squares / 1000) / hs), 0.1);
    assertEquals(List.of(), warnings(run.setup));
  }

  @ParameterizedTest
  @CsvSource({"sgn, 5, 2, 7", "shallow, 5, 1, 8", "sgn&alpha=1.159, 10, 1, 5.5", "sgn, 10, 1, 6"})
  @Tag("thorough")
  void norInOtherSeas(String model, double depth, double hs, double tp) {
    aGaugeReadsItsHeightAndNothingWarns(model, depth, hs, tp);
  }

  @ParameterizedTest
  @CsvSource({"'jonswap(1,4)', tank.shortWaves", "'jonswap(7,12)', tank.paddleSteep"})
  void aSeaBeyondTheModelWarns(String sea, String id) {
    Setup setup = Link.setup("model=sgn&bottom=-10&x=0:300&t=0:200&paddle=" + sea);
    assertTrue(warnings(setup).contains(id), "" + warnings(setup));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "20", "inf"})
  void aShortOrEndlessRunIsJudgedByItsSea(String end) {
    String link = "model=sgn&x=0:20&bottom=-5&t=0:" + end + "&paddle=";
    assertEquals(List.of(), warnings(Link.setup(link + "jonswap(1.7,7)")));
    assertEquals(List.of("tank.paddleSteep"), warnings(Link.setup(link + "jonswap(2.6,18)")));
    for (String tall : List.of("jonswap(50,18)", "30sin(3t)")) {
      assertEquals(
          "tank.paddleTall",
          assertThrows(InputException.class, () -> Link.setup(link + tall)).reason().id());
    }
  }

  /**
   * For γ = 3.3 the mean period between upward crossings is 0.78 Tp, or 0.81 Tp without f > 3/Tp.
   */
  @ParameterizedTest
  @ValueSource(strings = {"jonswap(2,8)", "jonswap(2,8,1)", "jonswap(2,8,1e9)"})
  void itHasTheSpectrumsHeightAndPeriodAndDoesNotRepeat(String formula) {
    Paddle paddle = paddle(formula);
    double[] sea =
        IntStream.range(0, 40_000).mapToDouble(i -> paddle.applyAsDouble(i / 2.0)).toArray();
    double variance = Arrays.stream(sea).map(z -> z * z).average().orElseThrow();
    assertEquals(2, 4 * Math.sqrt(variance), 0.03);
    long waves = IntStream.range(1, sea.length).filter(i -> sea[i - 1] < 0 && sea[i] >= 0).count();
    assertEquals(0.81 * 8, 20_000.0 / waves, 0.2);
    for (int lag = 16; lag < 36_000; lag++) {
      double product = 0;
      for (int i = 0; i < 4000; i++) {
        product += sea[i] * sea[i + lag];
      }
      assertTrue(product / 4000 < 0.85 * variance, "lag " + lag);
    }
  }

  @Test
  void aThirdArgumentPicksAnotherSea() {
    assertEquals(
        paddle("jonswap(2,8)").applyAsDouble(50), paddle("jonswap(2,8,0)").applyAsDouble(50));
    assertNotEquals(
        paddle("jonswap(2,8)").applyAsDouble(50), paddle("jonswap(2,8,1)").applyAsDouble(50), 0.01);
  }

  @Test
  void aNewPeriodGoesOnWithTheSameWaves() {
    ChangedRun run =
        new ChangedRun("model=shallow&bottom=-5&paddle=jonswap(0.1,8)&right=open&x=0:100&t=0:inf");
    run.change(40, "paddle=jonswap(0.1,10)");
    for (double since = 1; since < 20; since++) {
      run.at(40 + since);
      assertEquals(paddle("jonswap(0.1,8)").applyAsDouble(40 + 0.8 * since), run.surface(0), 0.003);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "paddle=jonswap(-1,8) | jonswap.height",
        "paddle=jonswap(0.1,0) | jonswap.period",
        "paddle=jonswap(0.1,t) | jonswap.period",
        "paddle=jonswap(0.1,8,-1) | jonswap.seed",
        "paddle=jonswap(0.1,8,3.3) | jonswap.seed",
        "paddle=jonswap(0.1,8,t) | jonswap.seed",
        "eta0=jonswap(0.1,8) | tank.onlyIn.paddle",
        "bottom=incoming(x)-1 | tank.onlyIn.eta0"
      })
  void aBadArgumentIsNamed(String keys, String id) {
    assertEquals(
        id,
        assertThrows(InputException.class, () -> Link.setup("model=sgn&" + keys)).reason().id());
  }
}
