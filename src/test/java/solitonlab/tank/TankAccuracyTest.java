package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.kdv.References;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;

/** The default mesh and step against exact and independent solutions. */
class TankAccuracyTest {
  private static final String SOLITARY = "model=sgn&gravity=1&eta0=soliton(0.3,0)&x=-40:60&t=0:20";

  private static double solitaryError(String settings) {
    TankRun run = new TankRun(SOLITARY + settings);
    return run.report(
        "solitary" + settings,
        run.surfaceError(x -> Theory.solitary(0.3, 1, x - 20 * Math.sqrt(1.3))));
  }

  @Test
  void theSolitaryWaveKeepsItsShapeAndSpeed() {
    assertEquals(0, solitaryError(""), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"2,320,2", "3,200,3", "4,160,4", "5,64,5", "6,80,5.9", "7,100,7", "8,72,8"})
  void theErrorFallsAtAboutTheOrderOfTheDegree(int degree, int cells, double order) {
    // Above degree 5 the steps, of order 4, would set the error.
    String settings = "&degree=" + degree + (degree > 5 ? "&dt=0.0125" : "") + "&cells=";
    double coarse = solitaryError(settings + cells);
    double fine = solitaryError(settings + 2 * cells);
    assertTrue(Math.log(coarse / fine) / Math.log(2) > order, coarse + " to " + fine);
    assertTrue(degree < 4 || degree == 5 || fine < 1e-6, "reaches " + fine);
  }

  @ParameterizedTest
  @CsvSource({"0.1", "4000"})
  void theSameWaveIsRightAtAnyScale(double depth) {
    TankRun run =
        new TankRun(
            "model=sgn&p.d=%s&bottom=-d&eta0=soliton(0.2d,0,-1)&x=-60d:40d&t=0:20sqrt(d/9.81)"
                .formatted(depth));
    assertEquals(
        0,
        run.surfaceError(x -> Theory.solitary(0.2 * depth, depth, x + 20 * depth * Math.sqrt(1.2))),
        1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "tank-bump, 'bottom=-1+0.5exp(-x^2/4)&eta0=soliton(0.2,-20)&x=-45:45&left=periodic&right=periodic&t=0:30'",
    "tank-walls, bottom=-1+0.3cos(pi x/15)&eta0=0.3exp(-(x-12)^2/4)&x=0:30&t=0:25"
  })
  void meetsTheSpectralSolution(String file, String link) {
    TankRun run = new TankRun("model=sgn&gravity=1&" + link);
    List<String[]> rows = References.rows(file);
    for (int field = 0; field < 2; field++) {
      int column = field + 1;
      double[] truth = rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray();
      double gap = Vectors.distance(truth, run.readout().sample(run.last, field, truth.length, 1));
      assertEquals(0, run.report(file, gap / Interval.spanning(truth).magnitude()), 1e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model=sgn&bottom=-1+1.5exp(-x^2/4)",
        "model=shallow&bottom=polyline(-5,-2,-1,0.3,0,0.3,0,-1,6,1)&left=open",
        "model=sgn&bottom=-1+1.4sin(x)^2&x=0:4pi&left=periodic&right=periodic&degree=7&eta0=0.1"
      })
  void aLakeRoundAnIslandStaysAtRest(String link) {
    TankRun run = new TankRun(link + "&t=0:5");
    double level = link.contains("eta0") ? 0.1 : 0;
    double[] bed = run.readout().sample(run.last, TankFields.BED, 1000, 1);
    double[] rest = Arrays.stream(bed).map(b -> Math.max(b, level)).toArray();
    assertArrayEquals(rest, run.readout().sample(run.last, TankFields.SURFACE, 1000, 1), 1e-12);
    double speed = Interval.spanning(run.last.fields()[TankFields.VELOCITY]).magnitude();
    assertEquals(0, run.report("rest", speed), 1e-12);
  }

  @Test
  void meetsRittersDryDamBreak() {
    TankRun run = new TankRun("model=shallow&bottom=0&eta0=(x<0)&t=0:1.2");
    assertEquals(
        0, run.report("Ritter", run.depthError(x -> Theory.ritter(9.81, 1, x / 1.2))), 3e-3);
  }

  @Test
  void meetsStokersWetDamBreak() {
    TankRun run = new TankRun("model=shallow&bottom=-0.2&eta0=0.8(x<0)&t=0:2");
    assertEquals(
        0, run.report("Stoker", run.depthError(x -> Theory.stoker(9.81, 1, 0.2, x / 2))), 3e-3);
  }

  /** In the bowl b = x² - 1 a plane surface swings at ω = √(2g), and the water keeps its shape. */
  @Test
  void meetsThackersSloshingBowl() {
    TankRun run = new TankRun("model=shallow&bottom=x^2-1&eta0=x-0.25&x=-2:2&t=0:3.3");
    double centre = 0.5 * Math.cos(Math.sqrt(2 * 9.81) * 3.3);
    double error = run.depthError(x -> Math.max(0, 1 - (x - centre) * (x - centre)));
    assertEquals(0, run.report("Thacker", error), 3e-3);
    assertEquals(1.25, run.runup(), 0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3})
  void aSolitaryWaveClimbsAWall(double height) {
    TankRun run =
        new TankRun("model=sgn&gravity=1&eta0=soliton(%s,-30)&x=-70:0&t=0:35".formatted(height), 0);
    double ratio = Interval.spanning(run.gauges[0]).to() / Theory.wallRunup(height);
    assertEquals(1, run.report("wall " + height, ratio), 0.015);
  }

  /**
   * For b = -1 + a cos(kx)(1 - cos Ωt), (1 + k²/3) η_tt + k² η = (1 - k²/6) b_tt has a closed form.
   */
  @ParameterizedTest
  @CsvSource({"sgn,1", "shallow,0"})
  void aMovingBedMakesTheLinearWave(String model, int dispersion) {
    TankRun run =
        new TankRun("model=" + model + "&gravity=1&bottom=-1+1e-5cos(x)(1-cos(2t))&x=0:2pi&t=0:7");
    double inertia = 1 + dispersion / 3.0;
    double forced = 1e-5 * 4 * (1 - dispersion / 6.0) / (1 - 4 * inertia);
    double swing = forced * (Math.cos(2 * 7) - Math.cos(7 / Math.sqrt(inertia)));
    assertEquals(0, run.report("moving bed", run.surfaceError(x -> swing * Math.cos(x))), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model=sgn&eta0=soliton(0.2,0)&x=-25:25&t=0:16",
        "model=sgn&eta0=soliton(0.5,0,-1)&x=-15:15&t=0:12",
        "model=shallow&eta0=0.05exp(-x^2)&t=0:6",
        "model=sgn&bottom=-4000&eta0=exp(-(x/4e4)^2)&x=-2e5:2e5&t=0:2400"
      })
  void anOpenEndSendsBackLittle(String link) {
    TankRun run = new TankRun(link + "&left=open&right=open");
    double left =
        Interval.spanning(run.surface()).magnitude()
            / Interval.spanning(run.first.fields()[0]).to();
    assertEquals(0, run.report("echo", left), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"sgn,1.5,80", "sgn,6,52", "shallow,3,46"})
  void aPaddleSendsInItsWaveAndAnOpenEndLetsItOut(String model, double period, double end) {
    String link =
        "model=%s&paddle=0.001sin(2pi t/%s)tanh(t/5)^2&right=open&x=0:12&t=0:%s"
            .formatted(model, period, end);
    TankRun run = new TankRun(link, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    for (int gauge = 0; gauge < run.gauges.length; gauge++) {
      assertEquals(
          1, run.amplitude(gauge, 2 * Math.PI / period, 2 * period) / 0.001, 0.01, "at " + gauge);
    }
    assertEquals(0.001 * Math.sin(2 * Math.PI * run.last.time() / period), run.surface()[0], 2e-5);
  }

  @ParameterizedTest
  @CsvSource({"right,1", "left,-1"})
  void aHumpCanBeSentOneWay(String way, int sign) {
    TankRun run =
        new TankRun(
            "model=sgn&gravity=1&eta0=0.05exp(-x^2/8)&x=-40:40&t=0:20&vel0=" + way,
            -15 * sign,
            15 * sign);
    assertTrue(
        Interval.spanning(run.gauges[0]).magnitude()
            < 0.01 * Interval.spanning(run.gauges[1]).to());
  }

  /** Lamb: a long wave passes a step with its height times 2 / (1 + √(d₂/d₁)). */
  @ParameterizedTest
  @ValueSource(strings = {"sgn", "shallow"})
  void aLongWavePassesACliffUnderWater(String model) {
    TankRun run =
        new TankRun(
            "model="
                + model
                + "&gravity=1&bottom=-1+0.6(x>0)&eta0=0.002exp(-((x+40)/12)^2)&vel0=right&x=-90:60&t=0:75",
            15);
    assertEquals(2 / (1 + Math.sqrt(0.4)), Interval.spanning(run.gauges[0]).to() / 0.002, 0.01);
  }

  /** On a ring a current slows as u' = -g n² u² / h^(4/3). */
  @Test
  void frictionSlowsACurrentByManningsLaw() {
    TankRun run =
        new TankRun(
            "model=sgn&bottom=-0.3&vel0=1&friction=0.03&left=periodic&right=periodic&t=0:20");
    double expected = 1 / (1 + 9.81 * 0.03 * 0.03 * 20 / Math.pow(0.3, 4.0 / 3));
    assertEquals(expected, run.last.fields()[TankFields.VELOCITY][7], 1e-4);
  }

  /** Green's law: over a gentle slope a long wave grows as d^(-1/4). */
  @Test
  void aTsunamiShoalsFromTheOceanToTheShelf() {
    String bed = "bottom=-4000(1-0.6*min(1,max(0,x/4e5)))^4";
    TankRun run =
        new TankRun(
            "model=shallow&"
                + bed
                + "&eta0=0.01exp(-((x+4e4)/1e4)^2)&vel0=right&x=-1e5:4.1e5&right=open&t=0:5800",
            4.05e5);
    assertEquals(
        1, run.report("Green", Interval.spanning(run.gauges[0]).to() / (0.01 / 0.4)), 0.05);
  }
}
