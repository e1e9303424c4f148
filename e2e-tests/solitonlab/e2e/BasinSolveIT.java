package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import solitonlab.numerics.Interval;
import solitonlab.tank.Theory;

/** The basin through solitonLab.solve, in each engine's own arithmetic. */
class BasinSolveIT {
  @AutoClose private static LabPage lab;

  @BeforeAll
  static void open() {
    lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address("t=0:0"));
  }

  @Test
  void givesTheSolitaryWaveItsVelocityItsExtremesAndItsGauges() {
    Solved result =
        lab.solve(
                "model=sgn&gravity=1&eta0=soliton(0.3,0)&x=-20:60&y=0:1.6&t=0:20&cells=400",
                "{gauges: [[5, 0], [12.5, 1]], since: 10}")
            .orFail();
    double speed = Math.sqrt(1.3);

    assertEquals("wasm", result.engine());
    assertEquals(
        List.of(400, 8, -19.9), List.of(result.x().length, result.y().length, result.x()[0]));
    for (int cell = 0; cell < result.nodes(); cell++) {
      double x = result.x()[cell % 400];
      double surface = Theory.solitary(0.3, 1, x - 20 * speed);
      double nearest = Math.max(10 * speed, Math.min(20 * speed, x));
      assertEquals(surface, result.eta()[cell], 6e-4);
      assertEquals(speed * surface / (1 + surface), result.vel()[cell], 1e-3);
      assertEquals(0, result.vely()[cell], 1e-4);
      assertEquals(Theory.solitary(0.3, 1, x - nearest), result.highest()[cell], 1e-3);
      assertEquals(
          Math.min(surface, Theory.solitary(0.3, 1, x - 10 * speed)), result.lowest()[cell], 1e-3);
    }
    for (int step = 0; step < result.steps(); step++) {
      assertEquals(
          Theory.solitary(0.3, 1, 12.5 - speed * result.times()[step]),
          result.gauges()[1][step],
          6e-4);
    }
    assertEquals(1, result.mass()[1] / result.mass()[0], 1e-12);
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void briggsIslandIsFloodedAsInTheLaboratory() {
    Solved result =
        lab.solve("preset=briggs", "{gauges: [[-3.6, 0], [-2.6, 0], [0, 2.58], [2.6, 0]]}")
            .orFail();
    double[] crests = {0.0303, 0.0407, 0.0360, 0.0391};

    for (int gauge = 0; gauge < crests.length; gauge++) {
      assertEquals(1, Interval.spanning(result.gauges()[gauge]).to() / crests[gauge], 0.15);
    }
    assertEquals(1, result.runup() / 0.0735, 0.15);
    assertTrue(
        IntStream.range(0, result.nodes()).allMatch(i -> result.eta()[i] >= result.bottom()[i]));
  }

  /** The two may stop an iteration a sweep apart. */
  @Test
  void javaScriptAgreesWithWebAssemblyThroughChanges() {
    String link =
        "model=sgn&alpha=1.159&y=0:12&bottom=x/12-0.6&solid=pillar(-3,5,1.5)&paddle=0.05sin(2t)&friction=0.02&front=open&cells=30&t=0:5";
    String options =
        "{changes: [[2, 'solid=mirror(0,6,7,180,1,2)'], [3, 'back=open&pressure=dipper(-5,3,1,0.1,0.5)']], engine: '%s'}";

    assertArrayEquals(
        lab.solve(link, options.formatted("wasm")).orFail().eta(),
        lab.solve(link, options.formatted("js")).orFail().eta(),
        1e-5);
  }

  @Test
  void refusesByName() {
    assertTrue(lab.solve("model=sgn&y=0:5&degree=3", "{}").error().contains("degree"));
    assertTrue(lab.solve("model=sgn&y=0:5&t=0", "{gauges: [1]}").error().contains("[x, y]"));
    assertTrue(lab.solve("model=sgn&t=0", "{gauges: [[1, 2]]}").error().startsWith("gauges"));
    assertTrue(lab.solve("model=sgn&t=0", "{since: 0}").error().contains("basin"));
  }
}
