package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.Sweep;
import solitonlab.model.Frame;
import solitonlab.model.Touch;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.KeptStart;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.ChangedRun;
import solitonlab.tank.hand.TankTouches;
import solitonlab.tank.scheme.TankState;

/** A running tank under changes and touches. */
class LiveTankTest {
  private static final double G = 9.81;
  private static final String FLAT = "model=sgn&x=0:60&t=0:inf";

  private static double fastest(Frame frame) {
    return Interval.spanning(frame.fields()[TankFields.VELOCITY]).magnitude();
  }

  @ParameterizedTest
  @CsvSource({"sgn, 0", "shallow, 0", "sgn, 0.25"})
  void aLakeWhoseBedIsReshapedStaysAtRest(String model, double level) {
    ChangedRun run =
        new ChangedRun(
            "model=" + model + "&eta0=" + level + "&bottom=polyline(5,-1,15,0.6)&x=0:20&t=0:inf");
    double time = 0;
    for (String keys :
        List.of(
            "bottom=polyline(5,-1,8,0.9,11,-2,15,0.6)",
            "bottom=-1.5",
            "right=open",
            "bottom=if(x<7.3,-3,1)-2exp(-(x-14)^2)",
            "left=open&gravity=3",
            "left=periodic&right=periodic&bottom=-0.5+cos(pi x/5)",
            "left=wall&right=wall&bottom=-0.4")) {
      time += 1.5;
      Frame frame = run.change(time - 1, keys).at(time);
      assertEquals(0, fastest(frame), 1e-10, keys);
      for (int i = 0; i < frame.grid().size(); i++) {
        assertEquals(
            Math.max(0, level - frame.fields()[TankFields.BED][i]),
            frame.fields()[TankFields.DEPTH][i],
            1e-10,
            keys);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eta0=if(x>25,1,0)&bottom=polyline(20,-1,25,1.5,30,0.5) | polyline(20,-1,25,1.5,27,0.2,35,-0.5) | 35 | 1",
        "eta0=if(x<25,0,-0.5)&bottom=polyline(20,-1,25,0.3,30,-1) | polyline(20,-1,25,0.3,27,-1) | 27 | -0.5",
        "eta0=if(x<20,0,2)&bottom=polyline(0,-10,20,3,24,1.5,36,1.5,40,3) | polyline(0,-10,20,3,24,1.5,30,1,36,1.5,40,3) | 30 | 2",
        "eta0=if(x<20,0,-1)&bottom=polyline(0,-10,20,3,24,-1.5,30,-1.5,33,3) | polyline(0,-10,20,3,24,-1.5,36,-1.5,39,3) | 35 | -1",
        "pressure=0.01x&eta0=-0.01x&bottom=polyline(20,-1,30,1) | polyline(20,-1,35,1) | 24 | -0.24"
      })
  void eachLakeFillsToItsOwnLevel(String keys, String bed, double x, double level) {
    ChangedRun run =
        new ChangedRun("model=sgn&x=0:40&t=0:inf&" + keys).change(0.5, "bottom=" + bed);
    assertEquals(0, fastest(run.at(1.5)), 1e-9);
    assertEquals(level, run.surface(x), 1e-9);
  }

  @Test
  void aRaisedSeaFillsWhatIsDugWhileAWaveIsOnIt() {
    ChangedRun run =
        new ChangedRun(
            "model=sgn&x=0:100&t=0:2&eta0=0.1+0.3exp(-(x-5)^2)&bottom=polyline(80,-1,90,0,95,0.2)");
    assertEquals(0.1, run.change(1, "bottom=-1").surface(94), 1e-6);
  }

  @Test
  void aDryHollowThatIsDeepenedStaysDryUntilItsDikeIsCut() {
    ChangedRun run =
        new ChangedRun(
            "model=sgn&x=0:20&t=0:inf&eta0=if(x<10,0,-5)&bottom=polyline(0,-1,10,0.5,15,-0.5,20,1)");
    assertEquals(
        0, fastest(run.change(1, "bottom=polyline(0,-1,10,0.5,15,-0.8,20,1)").at(2)), 1e-10);
    assertEquals(-0.8, run.surface(15), 1e-3);
    run.change(2.1, "bottom=polyline(0,-1,10,-0.3,15,-0.8,20,1)").at(9);
    assertTrue(run.surface(15) > -0.6);
  }

  @Test
  void anIslandMayRiseWhereAWaveOnceStarted() {
    ChangedRun run = new ChangedRun(FLAT + "&eta0=soliton(0.3,10)");
    Scenario island = run.scenario().with("bottom", "polyline(7,-1,10,0.5,13,-1)");
    run.change(4, Link.write(KeptStart.of(run.scenario(), island))).at(6);
    assertEquals(0.3, run.surface(10 + 6 * Math.sqrt(G * 1.3)), 1e-3);
  }

  @Test
  void joiningTheEndsKeepsTheWater() {
    ChangedRun run = new ChangedRun("model=sgn&x=0:30&t=0:3&eta0=soliton(0.3,20)");
    Frame before = run.at(2.8);
    Frame after = run.change(2.8001, "left=periodic&right=periodic").at(3);
    assertEquals(
        before.grid().integral(before.fields()[TankFields.DEPTH]),
        after.grid().integral(after.fields()[TankFields.DEPTH]),
        1e-4);
  }

  @Test
  void aPaddleCanBeTurnedUpsideDownOnPurpose() {
    ChangedRun run =
        new ChangedRun(FLAT + "&right=open&paddle=0.002sin(2t)").change(5, "paddle=-0.002sin(2t)");
    run.at(10);
    assertEquals(-0.002 * Math.sin(20), run.surface(0), 1e-4);
  }

  @Test
  void aWavePassesOverABedThatIsReshapedElsewhere() {
    ChangedRun run = new ChangedRun(FLAT + "&eta0=soliton(0.3,15)");
    for (int i = 1; i <= 60; i++) {
      run.change(i / 20.0, "bottom=polyline(45,-1,52," + (i / 50.0 - 1) + ")");
    }
    for (double x = 15; x < 40; x += 0.5) {
      assertEquals(Theory.solitary(0.3, 1, x - 15 - 3 * Math.sqrt(G * 1.3)), run.surface(x), 1e-3);
    }
  }

  @Test
  void aLevelFilmOnAPlateauIsNoPond() {
    ChangedRun run =
        new ChangedRun(
            "model=sgn&x=0:20&t=0:inf&bottom=polyline(8,-1,12,0.5)&eta0=if(x>13,0.502,0)");
    run.change(0.05, "bottom=-1");
    assertEquals(0, run.surface(17), 0.01);
  }

  @Test
  void aFilmOnLandThatIsDugAwayBecomesNoTower() {
    ChangedRun run = new ChangedRun("preset=tank&t=0:inf");
    assertTrue(Interval.spanning(run.at(11).fields()[TankFields.SURFACE]).to() > 0.3);
    assertEquals(
        0,
        Interval.spanning(run.change(11.01, "bottom=-1").simulation.frame().fields()[0]).to(),
        0.25);
  }

  /** At the paddle, linear theory has a sin φ, with φ growing at the frequency in force. */
  @ParameterizedTest
  @CsvSource({
    "3, 4.5, 7.1, auto",
    "4.5, 2.5, 7.9, auto",
    "3, 3.1, 40.3, auto",
    "2.1, 3.14, 7, 400"
  })
  void aNewPeriodGoesOnInTheOldPhase(double first, double second, double time, String cells) {
    ChangedRun run =
        new ChangedRun(
            FLAT + "&cells=" + cells + "&right=open&paddle=0.002sin(2pi t/" + first + ")");
    run.change(time, "paddle=0.002sin(2pi t/" + second + ")");
    for (double later = 0.2; later < 8; later += 0.2) {
      run.at(time + later);
      assertEquals(
          0.002 * Math.sin(2 * Math.PI * (time / first + later / second)),
          run.surface(0),
          2e-4,
          "after " + later);
    }
  }

  /** Each sine goes on from its angle, and all else in the formula keeps the run's own clock. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 0.5 + sin(2pi t/T) | 3 | 0.5 + sin(2pi(17.5/4 + (t-17.5)/3))",
        "0 | sin(pi t/T)^2 | 3 | sin(pi(17.5/4 + (t-17.5)/3))^2",
        "0 | sin(2pi t/T) + cos(t) | 6 | sin(2pi(17.5/4 + (t-17.5)/6)) + cos(t)",
        "0 | sin(2pi t/T)(1-tanh(t-22)) | 20 | sin(2pi(17.5/4 + (t-17.5)/20))(1-tanh(t-22))",
        "10000 | sin(2pi t/T) | 4.0003 | sin(2pi(10017.5/4 + (t-10017.5)/4.0003))"
      })
  void onlyTheSinesFeelANewPeriod(double start, String paddle, String period, String after) {
    ChangedRun run =
        new ChangedRun(
            "model=shallow&x=0:40&right=open&cells=60&p.T=4&t="
                + start
                + ":inf&paddle=0.001("
                + paddle
                + ")");
    run.change(start + 17.5, "p.T=" + period);
    for (double time = start + 18; time < start + 28; time += 0.5) {
      run.at(time);
      double truth = Setup.number(Scenario.DEFAULT, after.replaceAll("\\bt\\b", "(" + time + ")"));
      assertEquals(truth, 1000 * run.surface(0), 0.03, "at " + time);
    }
  }

  @Test
  void aPulseAfterARetunedSineComesOnTime() {
    ChangedRun run =
        new ChangedRun("model=shallow&x=0:40&t=0:inf&right=open&cells=60&paddle=0.001sin(2pi t/4)");
    run.change(12, "paddle=0.001sin(2pi t/20)").change(15, "paddle=0.001exp(-(t-30)^2/4)").at(30);
    assertEquals(0.001, run.surface(0), 2e-5);
  }

  @Test
  void aPaddleThatIsSwitchedOnAtItsCrestSendsNoBore() {
    ChangedRun run = new ChangedRun(FLAT + "&right=open").change(1, "paddle=0.01sin(2pi t/4)");
    run.at(1.1);
    assertEquals(0, run.surface(0), 1e-3);
    run.at(9);
    assertEquals(0.01, run.surface(0), 5e-4);
  }

  @Test
  void aTapAddsTheExactSolitaryWave() {
    ChangedRun run = new ChangedRun(FLAT).change(2, "", Touch.wave(0.4, 15, 0));
    run.at(7);
    for (double x = 20; x < 50; x += 0.5) {
      assertEquals(Theory.solitary(0.4, 1, x - 15 - 5 * Math.sqrt(G * 1.4)), run.surface(x), 1e-3);
    }
  }

  @Test
  void aRestingFingerLeavesItsDent() {
    ChangedRun run =
        new ChangedRun(FLAT + "&left=open&right=open")
            .change(1, "", TankTouches.push(30, 0.2, 2, 0.5));
    run.at(25);
    for (double x = 25; x < 35; x += 0.5) {
      assertEquals(-0.2 * Math.exp(-Math.pow((x - 30) / 2, 2)), run.surface(x), 3e-3);
    }
    run.change(26, "", Touch.LET_GO).at(50);
    assertEquals(0, run.surface(30), 3e-3);
  }

  @ParameterizedTest
  @CsvSource({"1.5", "3", "9", "20", "40"})
  void aDragAtAnySpeedSendsACrestAhead(double speed) {
    ChangedRun run = new ChangedRun(FLAT);
    double time = 1;
    for (double x = 15; x < 27; x += speed / 30) {
      time += 1.0 / 30;
      run.change(time, "", TankTouches.push(x, 0.25, 1, 0.06));
    }
    Frame frame = run.change(time + 0.1, "", Touch.LET_GO).at(time + 2);
    double ahead =
        IntStream.range(280, 600).mapToDouble(i -> run.surface(i / 10.0)).max().orElseThrow();
    assertTrue(ahead > 0.12 && ahead < 0.8, "" + ahead);
    assertEquals(60, frame.grid().integral(frame.fields()[TankFields.DEPTH]), 1e-4);
  }

  /** A piston that moves by X displaces the volume dX, and it all travels away from it. */
  @ParameterizedTest
  @CsvSource({"left=wall", "left=open", "paddle=0.0001sin(t)"})
  void aHandOnThePaddleDisplacesItsStroke(String end) {
    ChangedRun run =
        new ChangedRun(FLAT + "&bottom=-2&" + end).change(1, "", TankTouches.stroke(0.1, 0.4));
    run.at(8);
    assertEquals(
        0.2, IntStream.range(60, 600).mapToDouble(i -> run.surface(i / 10.0) / 10).sum(), 0.012);
  }

  @Test
  void calmWaterIsLevelAndFillsNoHollowInland() {
    ChangedRun run =
        new ChangedRun(
            "model=sgn&bottom=polyline(10,-1,14,1,16,-0.5,18,1)&eta0=soliton(0.3,5)-(x>14)&x=0:20&t=0:inf");
    Frame frame =
        run.change(1, "", TankTouches.push(3, 0.3, 1, 0.06)).change(2, "", Touch.CALM).at(4);
    assertEquals(0, fastest(frame), 1e-10);
    assertEquals(0, run.surface(5), 1e-10);
    assertEquals(-0.5, run.surface(16), 1e-3);
  }

  /** -Dtank.changes=200 tries more. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("tank.changes", Sweep.size(2, 6)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomChangesInRoughWaterNeverFail(int seed) {
    Random random = new Random(977L * seed);
    ChangedRun run =
        new ChangedRun(
            "model="
                + (seed % 3 == 0 ? "shallow" : "sgn")
                + "&x=0:24&t=0:inf&eta0=0.7(abs(x-4)<2)&bottom=polyline(9,-1,24,0.4)");
    double time = 0;
    for (int change = 0; change < 60; change++) {
      time += 0.02 + 0.4 * random.nextDouble() * random.nextDouble();
      String keys = random.nextInt(3) == 0 ? randomKeys(random) : "";
      boolean valid = Setup.mistakes(Link.changing(run.scenario(), keys).scenario()).isEmpty();
      run.change(time, valid ? keys : "", randomTouch(random));
      for (double[] field : run.simulation.frame().fields()) {
        assertTrue(Interval.spanning(field).magnitude() < 30, "change " + change);
      }
      assertTrue(Interval.spanning(run.simulation.state().values()[TankState.DEPTH]).from() >= 0);
    }
  }

  private static String randomKeys(Random random) {
    return switch (random.nextInt(8)) {
      case 0 ->
          "paddle="
              + (0.25 * random.nextDouble() + 0.01)
              + "sin(2pi t/"
              + (1.6 + 8 * random.nextDouble())
              + ")";
      case 1 ->
          "paddle=&left=" + (random.nextBoolean() ? "open&right=wall" : "periodic&right=periodic");
      case 2 -> "left=wall&right=" + (random.nextBoolean() ? "open" : "wall");
      case 3 ->
          "friction="
              + 0.03 * random.nextInt(2)
              + "&alpha="
              + (random.nextBoolean() ? "1" : "1.159");
      case 4 -> "pressure=0.3exp(-(x-12-8sin(t))^2)" + (random.nextBoolean() ? "" : "*0");
      default -> {
        StringBuilder bed =
            new StringBuilder("bottom=polyline(0," + (-0.3 - 1.5 * random.nextDouble()));
        for (double x = 6; x < 24; x += random.nextInt(4) == 0 ? 0.05 : 6 * random.nextDouble()) {
          bed.append(",").append(x).append(",").append(2.6 * random.nextDouble() - 2);
        }
        yield bed + ")";
      }
    };
  }

  private static Touch randomTouch(Random random) {
    double x = 24 * random.nextDouble();
    return switch (random.nextInt(8)) {
      case 0 -> Touch.wave(0.05 + 0.5 * random.nextDouble(), x, 0);
      case 1 -> TankTouches.stroke(3 * random.nextDouble() - 0.8, 0.06);
      case 2 -> Touch.LET_GO;
      default -> TankTouches.push(x, 0.4, 0.4 + random.nextDouble(), 0.06);
    };
  }

  /** A solitary wave that holds the displaced water, 4d√(a(d + a)/3), has a height of 0.5 m. */
  @Test
  void aHardShoveMakesASolitaryWaveAndNoJet() {
    ChangedRun run = new ChangedRun(FLAT).change(1, "", TankTouches.stroke(2, 0.06));
    for (double time = 1.1; time < 7; time += 0.1) {
      assertEquals(0, Interval.spanning(run.at(time).fields()[0]).to(), 0.6, "at " + time);
    }
    assertEquals(0.4, Interval.spanning(run.at(7.1).fields()[0]).to(), 0.12);
  }
}
