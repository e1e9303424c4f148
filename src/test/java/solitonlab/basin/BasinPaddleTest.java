package solitonlab.basin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.solver.ChangedRun;
import solitonlab.solver.Runs;
import solitonlab.tank.Theory;
import solitonlab.water.Paddle;

/** What the paddle sends in, and what the open sides let out. */
class BasinPaddleTest {
  private static final String CHANNEL = "&right=open&x=0:20&y=0:0.4&cells=200x4";

  @ParameterizedTest
  @CsvSource({
    "sgn&alpha=1.159, 0.005, 1.45",
    "sgn&alpha=1.159, 0.005, 2.2",
    "sgn&alpha=1.159, 0.01, 30",
    "sgn, 0.005, 2",
    "shallow, 0.005, 1",
    "sgn&alpha=1.159&vel0=0.6&left=open, 0.005, 2.5",
    "sgn&alpha=1.159&vel0=-0.4, 0.005, 3"
  })
  void aSineHasItsHeightAllAlong(String model, double amplitude, double period) {
    double bound = model.contains("vel0") ? 0.04 : 0.01;
    double end = 50 + 2 * period;
    BasinRun run =
        BasinRun.of(
            "model=%s&paddle=%ssin(2pi t/%s)tanh(t/3)^2&t=%s%s"
                .formatted(model, amplitude, period, end, CHANNEL),
            end - period);

    DoubleSummaryStatistics heights =
        IntStream.range(2, 40)
            .mapToDouble(i -> run.height(i / 2.0, 0) / (2 * amplitude))
            .summaryStatistics();
    assertEquals(1, heights.getMin(), bound);
    assertEquals(1, heights.getMax(), bound);
  }

  /** A gauge on the side reads the first cell, which the wave reaches a little later. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(0.004sin(2pi t/1.6)%2B0.004sin(2pi t/3)%2B0.004sin(2pi t/11))tanh(t/3)^2",
        "jonswap(0.02,3)tanh(t/3)^2",
        "polyline(2,0,6,0.01,9,-0.01,14,0)"
      })
  void anyMixOfPeriodsIsTheSurfaceAtTheSide(String formula) {
    String link =
        "model=sgn&alpha=1.159&paddle=" + formula + "&t=40&right=open&x=0:10&y=0:0.2&cells=200x4";
    Paddle paddle = BasinModel.of(Runs.setup(link).problem()).basin().paddle();
    BasinRun run = BasinRun.of(link, Double.NaN, 0, 0.1);

    assertEquals(
        0,
        run.gapAtGauge(0, 0, t -> paddle.applyAsDouble(t - 0.01))
            / Interval.spanning(run.solution().gauges()[0]).magnitude(),
        0.05);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3})
  void aSolitaryWaveComesInWhole(double height) {
    double speed = Math.sqrt(9.81 * (1 + height));
    double pace = speed * Math.sqrt(0.75 * height / (1 + height));
    BasinRun run =
        BasinRun.of(
            "model=sgn&paddle=%ssech(%s(t-6))^2&t=11&right=open&x=0:40&y=0:0.8&cells=200"
                .formatted(height, pace));

    assertEquals(
        0,
        Vectors.distance(
                run.get("eta"), run.sampled((x, y) -> Theory.solitary(height, 1, x - 5 * speed)))
            / height,
        0.6 * height * height,
        "The paddle is linear, so its error grows with the height.");
  }

  @Test
  void overASlopingSideEachDepthGetsTheSameHeight() {
    BasinRun run =
        BasinRun.of(
            "model=sgn&alpha=1.159&bottom=-0.3-0.7(y>1)&solid=abs(y-1)<0.2&paddle=0.002sin(2pi t/2)tanh(t/2)^2&right=open&x=0:12&y=0:2&t=20&cells=120",
            18);

    assertEquals(1, run.height(6, 0.4) / 0.004, 0.02);
    assertEquals(1, run.height(6, 1.6) / 0.004, 0.02);
  }

  @Test
  void aWaveThatComesBackLeavesThroughThePaddle() {
    BasinRun run =
        BasinRun.of("model=sgn&paddle=0.01exp(-(t-4)^2/2)&x=0:20&y=0:0.8&cells=100&t=40", 30);

    assertEquals(
        0,
        Interval.spanning(run.get("highest"))
                .union(Interval.spanning(run.get("lowest")))
                .magnitude()
            / 0.01,
        0.01);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0.5, 0.6, -0.3"})
  void aSplashLeavesByOpenSidesAndTheSeaKeepsItsLevelAndCurrent(double level, double u, double v) {
    BasinRun run =
        BasinRun.of(
            "model=sgn&eta0=%s%%2B0.05exp(-(x^2%%2By^2)/9)&vel0=%s&vel0y=%s&left=open&right=open&front=open&back=open&x=-15:15&y=-15:15&cells=50&t=40"
                .formatted(level, u, v));

    assertEquals(0, Vectors.distance(run.get("eta"), run.sampled((x, y) -> level)) / 0.05, 0.005);
    assertEquals(u, run.at("vel", 3, 4), 1e-3);
    assertEquals(v, run.at("vely", 3, 4), 1e-3);
  }

  /** The shortest waves hardly travel, so a layer that fed them would show only late. */
  @ParameterizedTest
  @ValueSource(strings = {"cells=40", "cells=24&bottom=-3"})
  void ripplesDoNotGrowInTheLayers(String keys) {
    BasinRun run =
        BasinRun.of(
            "model=sgn&x=0:20&y=0:10&t=600&eta0=0.001exp(-((x-5)^2+(y-5)^2)/9)&left=open&front=open&"
                + keys);

    assertEquals(0, Interval.spanning(run.get("eta")).length() / 0.001, 0.005);
  }

  @ParameterizedTest
  @CsvSource({"sgn, -0.7", "shallow, -1.5", "shallow, 1"})
  void theAutomaticMeshCarriesAWaveOnACurrent(String model, double current) {
    BasinRun run =
        BasinRun.of(
            "model=%s&vel0=%s&x=0:50&y=0:1&t=70&paddle=0.002sin(2t)&right=open"
                .formatted(model, current),
            66);

    assertEquals(1, run.height(45, 0.5) / 0.004, 0.1);
  }

  /** Manning's uniform flow has u = h^(2/3) √slope / n. */
  @Test
  void aRiverRunsDownItsSlope() {
    double speed = Math.sqrt(0.001) / 0.03;
    BasinRun run =
        BasinRun.of(
            "model=shallow&x=0:200&y=0:4&t=600&bottom=-1-0.001x&eta0=-0.001x&friction=0.03&left=open&right=open&cells=200&vel0="
                + speed);

    assertEquals(speed, run.at("vel", 100, 2), 0.03 * speed);
    assertEquals(-0.1, run.at("eta", 100, 2), 0.01);
  }

  /** With a wall and a beach that run on into the layers. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "paddle=0.01sin(2pi t/2.5)&solid=wall(14,0,14,60,1)",
        "left=open&pressure=dipper(6,9,1.5,0.05,0.4)&bottom=-1%2Bbeach(10,9,20,0.12)&friction=0.02"
      })
  @Tag("thorough")
  void anOpenBasinStaysSteadyFor200Periods(String keys) {
    ChangedRun run =
        new ChangedRun(
            "model=sgn&alpha=1.159&right=open&front=open&back=open&x=0:24&y=0:15&cells=40&t=0:inf&"
                + keys);
    Frame early = run.at(40 * 2.5);
    Frame late = run.at(200 * 2.5);

    double[] heights = early.fields()[BasinFields.HEIGHT];
    assertEquals(
        0,
        Vectors.distance(heights, late.fields()[BasinFields.HEIGHT])
            / Interval.spanning(heights).to(),
        0.03);
    assertEquals(
        1, late.tallies()[BasinTallies.VOLUME] / early.tallies()[BasinTallies.VOLUME], 1e-3);
  }
}
