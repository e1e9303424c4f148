package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.tank.Theory;

/** The tank through solitonLab.solve, in each engine's own arithmetic. */
class TankSolveIT {
  @AutoClose private static LabPage lab;

  @BeforeAll
  static void open() {
    lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address("t=0:0"));
  }

  private static double gap(double[] x, double[] values, DoubleUnaryOperator truth) {
    return Vectors.distance(values, Arrays.stream(x).map(truth).toArray());
  }

  @Test
  void givesTheSolitaryWaveItsVelocityAndItsGauges() {
    Solved result =
        lab.solve("model=sgn&gravity=1&eta0=soliton(0.3,0)&x=-40:60&t=0:20", "{gauges: [5, 12.5]}")
            .orFail();
    double speed = Math.sqrt(1.3);
    DoubleUnaryOperator surface = x -> Theory.solitary(0.3, 1, x - 20 * speed);
    assertEquals("wasm", result.engine());
    assertEquals(0, gap(result.x(), result.eta(), surface), 3e-4);
    assertEquals(
        0,
        gap(result.x(), result.vel(), x -> speed * (1 - 1 / (1 + surface.applyAsDouble(x)))),
        3e-4);
    assertEquals(0, gap(result.x(), result.bottom(), x -> -1), 1e-14);
    assertEquals(result.steps(), result.times().length);
    assertEquals(
        0,
        gap(result.times(), result.gauges()[1], t -> Theory.solitary(0.3, 1, 12.5 - speed * t)),
        3e-4);
    assertEquals(100 + 0.6 / Math.sqrt(0.9 / 5.2), result.mass()[0], 1e-4);
    assertEquals(1, result.mass()[1] / result.mass()[0], 1e-12);
    assertEquals(1, result.energy()[1] / result.energy()[0], 1e-4);
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void aBreakerRunsUpAsInTheLaboratoryAndDryLandIsItsBed() {
    Solved result = lab.solve("preset=breaker", "{}").orFail();
    assertEquals(0.551, result.runup() / 0.156, 0.08 * 0.551);
    assertEquals(1, result.mass()[1] / result.mass()[0], 1e-12);
    int last = result.x().length - 1;
    assertEquals(result.bottom()[last], result.eta()[last]);
    assertTrue(IntStream.rangeClosed(0, last).allMatch(i -> result.eta()[i] >= result.bottom()[i]));
  }

  @Test
  void aLakeStaysAtRestAndADamBreaksAsRitterSays() {
    Solved lake = lab.solve("model=sgn&bottom=-1%2B1.5exp(-x^2/4)&t=0:3", "{}").orFail();
    assertEquals(0, Interval.spanning(lake.vel()).magnitude(), 1e-12);
    Solved dam = lab.solve("model=shallow&bottom=0&eta0=(x<0)&t=0:1.2", "{samples: 1000}").orFail();
    double misplaced =
        IntStream.range(0, 1000)
            .mapToDouble(i -> Math.abs(dam.eta()[i] - Theory.ritter(9.81, 1, dam.x()[i] / 1.2)))
            .sum();
    assertEquals(0, misplaced / 500, 3e-3);
  }

  @Test
  void javaScriptAgreesWithWebAssembly() {
    String link =
        "model=sgn&alpha=1.159&bottom=x/20-1%2B0.05tanh(t)&paddle=0.05sin(2t)&friction=0.02&cells=24&t=0:3";
    Device plain = Device.DESK.withReducedMotion().withScript("delete window.WebAssembly;");
    try (LabPage other = new LabPage(plain, LabPage.address("t=0:0"))) {
      Solved script = other.solve(link, "{}").orFail();
      assertEquals("js", script.engine());
      assertArrayEquals(lab.solve(link, "{}").orFail().eta(), script.eta(), 1e-10);
    }
  }

  @Test
  void refusesByName() {
    assertTrue(lab.solve("model=sgn&eps=2", "{}").error().contains("eps"));
    assertTrue(lab.solve("model=sgn&bottom=1", "{}").error().contains("no water"));
    assertTrue(lab.solve("model=sgn&t=0:0.1", "{gauges: [11]}").error().contains("-10:10"));
  }
}
