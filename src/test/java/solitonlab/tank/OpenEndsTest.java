package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.numerics.Interval;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;

/** What lies beyond an open end, and what a paddle sends in. */
class OpenEndsTest {
  private static final String OPEN = "model=sgn&left=open&right=open&";

  private static void assertWithin(double expected, double tolerance, double[] values) {
    Interval range = Interval.spanning(values);
    assertEquals(expected, range.from(), tolerance);
    assertEquals(expected, range.to(), tolerance);
  }

  /** The ripples are 1 cm high, and have had time to leave. */
  @ParameterizedTest
  @CsvSource({"0,1,20", "-3,-2,17.3", "-1,0,21"})
  void ripplesAtAnEndLeaveTheLevelAlone(double bed, double level, double length) {
    String link = "bottom=%s&eta0=%s+0.01cos(x/2)&x=0:%s&t=0:40".formatted(bed, level, length);
    assertWithin(level, 3e-4, new TankRun(OPEN + link).surface());
  }

  /** Manning: u = h^⅔ √S / n. From rest it nears that as tanh(gSt/u). */
  @ParameterizedTest
  @CsvSource({"0.001,true", "0.02,true", "0.001,false"})
  void aRiverFlowsByManningsLaw(double slope, boolean steady) {
    double normal = Math.sqrt(slope) / 0.03;
    String link = "p.s=%s&bottom=-1-s x&eta0=-s x&vel0=%s&friction=0.03&x=0:100&t=0:20";
    TankRun run = new TankRun(OPEN + link.formatted(slope, steady ? normal : 0));
    double expected = normal * (steady ? 1 : Math.tanh(9.81 * slope * 20 / normal));
    assertWithin(expected, 1e-3 * expected, run.last.fields()[TankFields.VELOCITY]);
    assertWithin(1, 1e-3, run.last.fields()[TankFields.DEPTH]);
  }

  /** u' = -g n² u|u| / h^(4/3). */
  @ParameterizedTest
  @CsvSource({"1,0", "-5,0", "1,0.03"})
  void aLevelCurrentFeelsOnlyItsFriction(double speed, double friction) {
    TankRun run =
        new TankRun(OPEN + "vel0=%s&friction=%s&x=0:50&t=0:30".formatted(speed, friction));
    double expected = speed / (1 + 9.81 * friction * friction * Math.abs(speed) * 30);
    assertWithin(expected, 1e-4, run.last.fields()[TankFields.VELOCITY]);
  }

  @Test
  void aCurrentGoesOnOverABedThatSlopesAtTheEnds() {
    TankRun run = new TankRun(OPEN + "bottom=-1+x/200&vel0=0.3/(1-x/200)&x=-20:20&t=0:40");
    double[] discharge = run.last.fields()[TankFields.VELOCITY].clone();
    Arrays.setAll(discharge, i -> discharge[i] * run.last.fields()[TankFields.DEPTH][i]);
    assertWithin(0.3, 0.005, discharge);
  }

  @ParameterizedTest
  @CsvSource({"vel0=0,1.6", "vel0=1,1.6", "vel0=-0.5,2.6666667", "alpha=1.159,1.3333333"})
  void aPaddleSendsInEachOfItsPeriods(String keys, double period) {
    String link = "paddle=(0.002sin(2pi t/8)+0.001sin(2pi t/%s))tanh(t/5)^2&x=0:10&t=0:64&";
    TankRun run = new TankRun(OPEN + link.formatted(period) + keys, 0, 3, 7);
    for (int gauge = 0; gauge < 3; gauge++) {
      assertEquals(1, run.amplitude(gauge, 2 * Math.PI / 8, 8) / 0.002, 0.02);
      assertEquals(1, run.amplitude(gauge, 2 * Math.PI / period, 8) / 0.001, 0.02);
    }
  }

  @Test
  void aPaddleSendsInASolitaryWave() {
    TankRun run =
        new TankRun(OPEN + "paddle=0.2sech(sqrt(0.6/4.8)sqrt(9.81*1.2)(t-4))^2&x=0:50&t=0:14", 30);
    assertEquals(
        0.2, run.report("paddle's solitary wave", Interval.spanning(run.gauges[0]).to()), 0.002);
    double travelled = 10 * Math.sqrt(9.81 * 1.2);
    assertEquals(0, run.surfaceError(x -> Theory.solitary(0.2, 1, x - travelled)), 0.03);
  }

  @Test
  void aPaddleSendsInABoreAndAnOpenEndLetsItOut() {
    TankRun run = new TankRun("model=shallow&paddle=0.3(t>1)&right=open&x=0:30&t=0:20");
    assertWithin(0.3, 0.003, run.surface());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.45, -0.3})
  void aSlowSurgeLeavesTheWaterFlat(double height) {
    TankRun run = new TankRun(OPEN + "paddle=%smin(t/40,1)&x=0:20&t=0:90".formatted(height));
    assertWithin(height, 0.003, run.surface());
  }

  /** Half of a step of 1 cm goes each way, and the sea beyond the end has risen with its bed. */
  @Test
  void anUpliftGoesOnBeyondAnOpenEnd() {
    String link = "model=shallow&left=open&right=open&bottom=-1+0.005(1-tanh(x))min(t,1)&t=0:15";
    assertWithin(0.005, 1e-4, new TankRun(link).surface());
  }

  @Test
  void theHiddenWaterNeedsFewCellsOfAFineMesh() {
    Setup setup = Link.setup(OPEN + "x=0:1&bottom=-10&cells=4000");
    assertTrue(setup.discretization().meshControl().initial().x().cells() < 4500);
  }

  @Test
  void theHiddenWaterCountsForTheLimit() {
    InputException refusal =
        assertThrows(InputException.class, () -> Link.setup(OPEN + "cells=65536").simulation());
    assertEquals("tank.zoneNodes", refusal.reason().id());
  }
}
