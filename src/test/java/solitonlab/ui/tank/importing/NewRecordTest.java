package solitonlab.ui.tank.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.grid.Ends;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.DataProfile;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.ui.model.TableMeaning.Applied;

class NewRecordTest {
  private static final Scenario TANK = Link.read("model=sgn&x=0:40&t=0:20").accepted();
  private static final Side SIDE = new Side(0, 40, Ends.WALLS);
  private static final Points LATE = Points.parse("265:0.8;266:0.8;267:0.83;268:0.79;269:0.81");

  private static Points sampled(double length, int count, DoubleUnaryOperator height) {
    double[] t = new Interval(0, length).evenPlaces(count);
    return new Points(t, Arrays.stream(t).map(height).toArray());
  }

  private static double paddle(Scenario scenario, double time) {
    assertEquals(0, Setup.mistakes(scenario).size());
    return new Reach(scenario).water().paddle().applyAsDouble(time);
  }

  private static double surface(Scenario scenario, double x) {
    return Setup.of(scenario).problem().fields().get(0).initial().at(x, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "0:0.8;1:0.82;2:0.78, 0.8",
    "0:-4;1:-4.2;2:-3.8, -4",
    "0:3200.012;1:3200.012;2:3200.3, 3200.012",
    "0:0.01;1:0.01;2:-0.2;3:0.2, 0.01",
    "0:0;1:0.001;2:0.03, 0",
    "0:0.3;1:0.2;2:0, 0"
  })
  void stillWaterIsTheCalmStartOrElseTheMean(String record, double level) {
    assertEquals(level, NewRecord.stillLevel(Points.parse(record)));
  }

  @Test
  void aTrainThatStartsOnACrestIsNotCalm() {
    assertEquals(
        0.5, NewRecord.stillLevel(sampled(20, 2000, t -> 0.5 + 0.1 * Math.cos(Math.PI * t))), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "0:20, '', -265",
    "0:300, '', ''",
    "0:inf, '', -265",
    "0:20, -260, -260",
    "0:20, 7, -265",
    "5:20, '', -260"
  })
  void aRecordIsShiftedOnlyIfItMissesTheRun(String times, String before, String after) {
    Scenario tank = TANK.with("t", times).with("view.shift", before);
    assertEquals(after, NewRecord.overGauge(tank, LATE).scenario().get("view.shift"));
  }

  @Test
  void thePaddleFollowsTheRecordFromTheStartAndIsLevelBeyond() {
    Scenario driven = NewRecord.atPaddle(TANK.with("t", "10:11"), LATE).scenario();
    assertEquals("data(t)", driven.get("paddle"));
    // Four seconds of record, and 40 m at the speed of a long wave.
    assertEquals(10 + 4 + 40 / Math.sqrt(9.81), Setup.of(driven).problem().end(), 0.3);
    for (Scenario scenario : new Scenario[] {driven, driven.with("x", "-3:2")}) {
      assertEquals(0, paddle(scenario, -50), 1e-12);
      assertEquals(0.03, paddle(scenario, 12), 1e-12);
      assertEquals(0.01, paddle(scenario, 1000), 1e-12);
    }
    assertEquals(
        "-255",
        NewRecord.overGauge(driven, Points.parse("267:0;268:1")).scenario().get("view.shift"));
  }

  @Test
  void theStartAndThePaddleKeepTheirOwnDataInEitherOrder() {
    Random random = new Random(1);
    Points hump = sampled(40, 2500, x -> 0.05 * Math.sin(x) + 1e-6 * random.nextDouble());
    Points waves = sampled(60, 6000, t -> 0.02 * Math.sin(t) + 1e-6 * random.nextDouble());
    Scenario startFirst =
        NewRecord.atPaddle(DataProfile.imported(TANK, hump.x(), hump.u(), SIDE), waves).scenario();
    Scenario paddleFirst =
        DataProfile.imported(NewRecord.atPaddle(TANK, waves).scenario(), hump.x(), hump.u(), SIDE);
    for (Scenario both : new Scenario[] {startFirst, paddleFirst}) {
      assertTrue(Link.write(both).length() < Fragment.MAX_LENGTH);
      assertEquals(0.05 * Math.sin(7), surface(both, 7), 1e-5);
      assertEquals(0.02 * Math.sin(33), paddle(both, 33), 2e-4);
    }
  }

  @Test
  void aRecordThatCannotBeFollowedSaysSo() {
    Applied rough = NewRecord.atPaddle(TANK, sampled(4000, 40_000, t -> 0.02 * Math.sin(5 * t)));
    assertEquals("import.done.paddleRough", rough.report().id());
    InputException dry =
        assertThrows(
            InputException.class, () -> NewRecord.atPaddle(TANK.with("bottom", "1-x"), LATE));
    assertEquals("tank.paddleDry", dry.reason().id());
  }

  @Test
  void aPaddleTakesAPolylineOfTheTime() {
    Scenario typed = TANK.with("paddle", "polyline(1,0, 3,0.1, 4,0.02)");
    assertEquals(0, paddle(typed, 0));
    assertEquals(0.05, paddle(typed, 2), 1e-15);
    assertEquals(0.02, paddle(typed, 19));
  }

  @Test
  void dataThatRepeatInSpaceDoNotRepeatInThePaddle() {
    double[] x = {0, 1, 2, 3};
    Scenario ring =
        DataProfile.imported(
            TANK, x, new double[] {0, 0.1, 0.05, 0.02}, new Side(0, 4, Ends.JOINED));
    Scenario typed =
        ring.with("data", ring.get("data").replace("once", "points")).with("paddle", "data(t)");
    assertEquals(0.1, paddle(typed, 1), 1e-12);
    assertEquals(0.02, paddle(typed, 5), 1e-12);
    assertEquals(
        "setup.noRecord",
        Setup.mistakes(TANK.with("paddle", "data(t)")).get("paddle").reason().id());
  }
}
