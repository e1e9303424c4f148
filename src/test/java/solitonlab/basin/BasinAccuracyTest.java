package solitonlab.basin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.tank.Theory;
import solitonlab.worker.jobs.Jobs;
import solitonlab.worker.protocol.Solution;

/** The basin against exact solutions, and against the tank. */
class BasinAccuracyTest {
  private static final double G = 9.81;

  @ParameterizedTest
  @CsvSource({"200, 1.05e-2", "400, 1.95e-3", "800, 4.95e-4"})
  void theSolitaryWaveConverges(int cells, double bound) {
    BasinRun run =
        BasinRun.of(
            "model=sgn&gravity=1&eta0=soliton(0.3,0)&x=-20:60&y=0:1.6&t=0:20&cells=" + cells);
    DoubleBinaryOperator exact = (x, y) -> Theory.solitary(0.3, 1, x - 20 * Math.sqrt(1.3));

    assertEquals(0, Vectors.distance(run.get("eta"), run.sampled(exact)) / 0.3, bound);
    double[] velocity =
        run.sampled((x, y) -> Math.sqrt(1.3) * (1 - 1 / (1 + exact.applyAsDouble(x, y))));
    assertEquals(0, Vectors.distance(run.get("vel"), velocity) / 0.3, 2 * bound);
    assertEquals(0, Interval.spanning(run.get("vely")).magnitude(), 1e-4);
    assertEquals(0, run.volumeGain(), 1e-12);
  }

  /** The sides are too far off to be felt in the middle. The cells are not square. */
  @ParameterizedTest
  @CsvSource({"30, 1", "90, 0.01", "225, 4000"})
  void aSolitaryWaveTravelsAtAnyAngleAndScale(double angle, double depth) {
    double time = 6 * Math.sqrt(depth / G);
    String side = -20 * depth + ":" + 20 * depth;
    BasinRun run =
        BasinRun.of(
            "model=sgn&bottom=-%s&eta0=soliton(%s,0,0,%s)&x=%s&y=%<s&t=%s&cells=100x130"
                .formatted(depth, 0.2 * depth, angle, side, time));

    for (double ahead = 0; ahead < 11 * depth; ahead += depth) {
      double exact = Theory.solitary(0.2 * depth, depth, ahead - time * Math.sqrt(1.2 * G * depth));
      assertEquals(
          exact / depth,
          run.at(
                  "eta",
                  ahead * Math.cos(Math.toRadians(angle)),
                  ahead * Math.sin(Math.toRadians(angle)))
              / depth,
          0.003);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"model=sgn", "model=shallow", "model=sgn&left=open&back=open&level=0.2"})
  void aLakeStaysAtRestRoundAnIslandWithACliff(String keys) {
    BasinRun run =
        BasinRun.of(
            keys
                + "&bottom=-1%2B1.5exp(-(x^2%2By^2)/4)%2B0.7(x%2By>3)&solid=pillar(-5,3,2)&y=-8:8&t=3&cells=50");

    assertEquals(
        0,
        Interval.spanning(run.get("vel")).union(Interval.spanning(run.get("vely"))).magnitude(),
        1e-13);
    assertEquals(0, Vectors.distance(run.get("highest"), run.get("lowest")), 1e-13);
    assertEquals(0, run.at("eta", -5, 3));
    assertEquals(run.at("bottom", 0, 0), run.at("eta", 0, 0));
  }

  @Test
  void aPillarScattersAsMacCamyAndFuchsSay() {
    double omega = 2 * Math.PI / 3.4;
    double wavenumber = Theory.wavenumber(G, omega, 1);
    double length = 2 * Math.PI / wavenumber;
    String side = -2.5 * length + ":" + 2.5 * length;
    BasinRun run =
        BasinRun.of(
            "model=sgn&alpha=1.159&solid=pillar(0,0,%s)&paddle=0.001sin(%st)tanh(t/3)^2&right=open&front=open&back=open&x=%s&y=%<s&t=51&cells=100"
                .formatted(length / 2, omega, side),
            47);
    CylinderSeries series = new CylinderSeries(wavenumber, length / 2);

    double squares = 0;
    int count = 0;
    for (int cell = 0; cell < run.solution().nodes(); cell += 37) {
      if (Math.hypot(run.x(cell), run.y(cell)) > 0.55 * length) {
        squares +=
            Math.pow(
                run.height(run.x(cell), run.y(cell)) / 0.002
                    - series.height(run.x(cell), run.y(cell)),
                2);
        count++;
      }
    }
    assertEquals(0, Math.sqrt(squares / count), 0.045);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shallow", "sgn"})
  void aStepPassesAndReturnsLambsShares(String model) {
    BasinRun run =
        BasinRun.of(
            "model=%s&gravity=1&bottom=-1%%2B0.9(x>0)&eta0=1e-5exp(-((x%%2B150)/40)^2)&vel0=right&x=-400:200&y=0:2&t=330&cells=1200"
                .formatted(model));

    assertEquals(1.519, run.at("eta", 180 * Math.sqrt(0.1), 1) / 1e-5, 0.0075 * 1.519);
    assertEquals(0.519, run.at("eta", -180, 1) / 1e-5, 0.0075 * 0.519);
  }

  /** Along x, and again along y. */
  @ParameterizedTest
  @CsvSource({"0, x", "0.1, x", "0.5, x", "0, y", "0.1, y"})
  void aDamBreaksAsRitterAndStokerSay(double ahead, String along) {
    String mesh = along.equals("x") ? "x=-10:10&y=0:0.2&cells=400" : "x=0:0.2&y=-10:10&cells=4";
    BasinRun run =
        BasinRun.of(
            "model=shallow&bottom=0&eta0=max(%s<0,%s)&t=1.2&%s".formatted(along, ahead, mesh));
    DoubleUnaryOperator exact =
        place ->
            ahead == 0 ? Theory.ritter(G, 1, place / 1.2) : Theory.stoker(G, 1, ahead, place / 1.2);

    assertEquals(
        0, run.misplaced((x, y) -> exact.applyAsDouble(along.equals("x") ? x : y)), 3.6e-3);
    assertEquals(0, run.volumeGain(), 1e-12);
  }

  /** A plane surface circles in a paraboloid, at the frequency √(2 g h₀) / a. */
  @Test
  @Tag("thorough")
  void thackersLakeComesRoundAgain() {
    double omega = Math.sqrt(2 * G * 0.1);
    BasinRun run =
        BasinRun.of(
            "model=shallow&bottom=0.1(x^2%%2By^2-1)&eta0=0.05(2x-0.5)&vel0=0&vel0y=%s&x=-2:2&y=-2:2&t=%s&cells=200"
                .formatted(0.5 * omega, 2 * Math.PI / omega));

    assertEquals(
        0,
        run.misplaced((x, y) -> Math.max(0, 0.05 * (2 * x - 0.5) - 0.1 * (x * x + y * y - 1))),
        0.027);
    assertEquals(0, run.volumeGain(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model=sgn&eta0=soliton(0.2,10)&bottom=polyline(18,-1,30,-0.5)&x=0:40&t=12",
        "model=sgn&alpha=1.159&paddle=0.02sin(2pi t/2.857)tanh(t/3)^2&bottom=polyline(8,-0.8,18,-0.4)&right=open&x=0:30&t=20",
        "model=sgn&pressure=0.03exp(-(x-2.5t)^2/4)&left=open&right=open&x=-15:35&t=8",
        "model=sgn&eta0=0.1exp(-x^2/4)&vel0=0.8&level=0.5&left=open&right=open&x=-20:20&t=6",
        "model=shallow&eta0=0.05exp(-x^2/9)&bottom=x/20-1&friction=0.03&x=-20:26&t=14"
      })
  void aBasinThatIsTheSameForEveryYAgreesWithTheTank(String link) {
    Solution tank = Jobs.solve(link, 200, false);
    BasinRun basin = BasinRun.of(link + "&y=0:0.2&cells=500x4");
    double[] x = tank.arrays().get("x");
    double[] eta = tank.arrays().get("eta");
    int[] wet =
        IntStream.range(1, x.length).filter(i -> tank.arrays().get("bottom")[i] < -0.1).toArray();

    double gap =
        Arrays.stream(wet)
            .mapToDouble(i -> Math.abs(basin.at("eta", x[i], 0.1) - eta[i]))
            .max()
            .orElseThrow();
    double waves =
        Interval.spanning(Arrays.stream(wet).mapToDouble(i -> eta[i]).toArray()).length();
    assertEquals(0, gap / waves, 0.03);
  }

  /** Synolakis' law is R = 2.831 √(cot β) a^(5/4), in depths. */
  @Test
  void theAutomaticMeshFindsTheRunUpOnABeachAndAtACliff() {
    BasinRun beach =
        BasinRun.of(
            "model=sgn&gravity=1&x=-80:5&y=0:0.5&bottom=max(-1,x/19.85)&eta0=soliton(0.0185,-40)&t=70&left=open");
    BasinRun cliff =
        BasinRun.of("model=sgn&x=0:40&y=0:2&bottom=-1+shelf(35,0,0,2)&eta0=soliton(0.2,12)&t=10");

    assertEquals(
        1,
        beach.solution().numbers().get("runup")
            / (2.831 * Math.sqrt(19.85) * Math.pow(0.0185, 1.25)),
        0.1);
    assertEquals(1, cliff.solution().numbers().get("runup") / Theory.wallRunup(0.2), 0.06);
  }

  /** The step's normal is 40° from the waves, and the crests beyond it are square to their rays. */
  @Test
  void wavesTurnBySnellsLaw() {
    double omega = 2 * Math.PI / 4;
    String link =
        "model=sgn&alpha=1.159&bottom=-1%2Bshelf(20,25,40,0.7)&paddle=0.001sin(2pi t/4)tanh(t/4)^2&right=open&front=open&back=open&x=0:60&y=0:50&cells=120&t=";
    BasinRun now = BasinRun.of(link + 44);
    BasinRun later = BasinRun.of(link + 45);

    // The phase's gradient is the wave's direction. Its mean is taken over a patch on the shelf.
    double alongX = 0;
    double alongY = 0;
    for (double x = 30; x < 44; x++) {
      for (double y = 28; y < 42; y++) {
        alongX +=
            now.at("eta", x, y) * later.at("eta", x + 0.5, y)
                - later.at("eta", x, y) * now.at("eta", x + 0.5, y);
        alongY +=
            now.at("eta", x, y) * later.at("eta", x, y + 0.5)
                - later.at("eta", x, y) * now.at("eta", x, y + 0.5);
      }
    }
    double refracted =
        Math.asin(
            Math.sin(Math.toRadians(40))
                * Theory.wavenumber(G, omega, 1)
                / Theory.wavenumber(G, omega, 0.3));
    assertEquals(40 - Math.toDegrees(refracted), Math.toDegrees(Math.atan(alongY / alongX)), 2);
  }

  /** On a calm line the paths from the two differ by an odd number of half wavelengths. */
  @Test
  void twoDippersLeaveCalmLines() {
    double length = 2 * Math.PI / Theory.wavenumber(G, 2 * Math.PI * 1.5, 0.1);
    BasinRun run =
        BasinRun.of(
            "model=sgn&alpha=1.159&bottom=-0.1&pressure=dipper(0,0.6,0.12,0.001,1.5)%2Bdipper(0,-0.6,0.12,0.001,1.5)&left=open&right=open&front=open&back=open&x=-0.6:3.4&y=-3:3&t=9",
            8);

    for (double order : new double[] {-1.5, -0.5, 0.5, 1.5}) {
      DoubleUnaryOperator pathGap =
          angle ->
              Math.hypot(2.8 * Math.cos(angle), 2.8 * Math.sin(angle) + 0.6)
                  - Math.hypot(2.8 * Math.cos(angle), 2.8 * Math.sin(angle) - 0.6);
      double expected =
          BasinRun.leastAt(
              -1.5, 1.5, angle -> Math.abs(pathGap.applyAsDouble(angle) - order * length));
      double found =
          BasinRun.leastAt(
              expected - 0.2,
              expected + 0.2,
              angle -> run.height(2.8 * Math.cos(angle), 2.8 * Math.sin(angle)));
      assertEquals(Math.toDegrees(expected), Math.toDegrees(found), 2);
    }
    assertEquals(List.of(), run.warnings());
  }
}
