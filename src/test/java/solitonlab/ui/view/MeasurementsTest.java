package solitonlab.ui.view;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.ui.kdv.PlaneSheet;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.scene.CrestTracks;
import solitonlab.ui.scene.FrameSeries;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Recording;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.TimeWindow;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.History;

class MeasurementsTest {
  /** 2 sech²(x - 8 - 4t), which crosses the seam at t = 0.5. */
  private static final String SOLITON = "u0=soliton(2,8)&cells=96&dt=0.002&t=0:1";

  private static final Recording RUN = new Recording(SOLITON).whole();

  private static double soliton(double x, double time) {
    return 2
        / Math.pow(Math.cosh(Side.periodic(new Interval(-10, 10)).shortest(x - 8 - 4 * time)), 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.13, 0.37, 0.5, 0.81, 1})
  void aCrestIsMeasuredAtAnyTimeEvenOnTheSeam(double time) {
    Scene scene = RUN.scene(time);
    List<CrestTracks.Measured> crests = scene.measures().tracks().now(scene);
    assertEquals(1, crests.size());
    assertEquals(2, crests.get(0).crest().height(), 0.002);
    assertEquals(4, crests.get(0).speed(), 0.02);
  }

  /**
   * Russell's √(g(d + a)) in the tank, and twice the height for KdV, however little the crest
   * moves.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "model=sgn&bottom=-2&eta0=soliton(0.3,0)&x=-25:50&t=0:4 ¦ 4.75005",
        "model=sgn&bottom=-0.05&eta0=soliton(0.02,0)&x=-1:2&t=0:1&degree=6 ¦ 0.828674",
        "u0=soliton(2,0)&t=0:0.1 ¦ 4",
        "u0=soliton(0.1,0)&x=-60:60&t=0:20 ¦ 0.2",
        "u0=soliton(2,9)&t=0:0.5&method=fourier ¦ 4"
      })
  void aSolitaryWavesSpeedIsSteady(String link, double speed) {
    Recording run = new Recording(link).whole();
    for (Frame frame : run.history.frames()) {
      Scene scene = run.scene(frame.time());
      assertEquals(
          1,
          scene.measures().tracks().now(scene).get(0).speed() / speed,
          2e-4,
          "t = " + frame.time());
    }
  }

  @Test
  void neitherARippleNorASlopeThroughAnOpenEndIsANotableCrest() {
    Scene scene =
        new Recording(
                "model=sgn&left=open&x=-20:20&eta0=0.3sech(x)^2+0.01sech(x-12)^2+0.1exp(-x-20)")
            .scene(0);
    assertEquals(2, scene.measures().tracks().now(scene).size());
    assertEquals(1, scene.measures().tracks().notable(scene).size());
  }

  @Test
  void aLeftwardCrestHasANegativeSpeed() {
    Scene scene =
        new Recording("flux=-3u&eps=0&u0=exp(-x^2)&cells=96&dt=0.01&t=0:1").whole().scene(0.5);
    assertEquals(-3, scene.measures().tracks().now(scene).get(0).speed(), 0.03);
  }

  @Test
  void aChronicleGrowsRowByRowWithinItsBudget() {
    Recording run = new Recording(SOLITON).until(0.26);
    SpaceTimeSheet samples = SpaceTimeSheet.advance(null, run.scene(0), 41, 21);
    assertEquals(6, samples.sheet().filledRows());

    TimeBudget none = new TimeBudget(() -> 0, 0);
    assertSame(samples, SpaceTimeSheet.advance(samples, run.whole().scene(0, none), 41, 21));
    assertEquals(7, samples.sheet().filledRows());
    assertTrue(none.hasLeftovers());

    HeightField sheet = SpaceTimeSheet.advance(samples, run.scene(0), 41, 21).sheet();
    for (int row = 0; row < 21; row++) {
      for (int column = 0; column < 41; column++) {
        assertEquals(soliton(-10 + column / 2.0, row / 20.0), sheet.at(column, row), 0.002);
      }
    }
  }

  @Test
  void aSolitonStandsStillInItsOwnFrame() {
    Scene scene = new Recording(SOLITON + "&view.speed=4&view.x=6:10").whole().scene(1);
    double[] expected = Arrays.stream(scene.places(9)).map(x -> soliton(x, 0)).toArray();
    assertArrayEquals(expected, scene.sample(scene.frame(), 0, 9), 0.002);
  }

  @Test
  void theProbeReadsTheWaveAtItsPlace() {
    Scene scene = RUN.scene(1);
    Probe probe =
        Probe.of(scene.problem(), new ViewSettings(Scenario.DEFAULT.with("view.probe", "11")));
    assertEquals(-9, probe.x());
    assertEquals(soliton(-9, 1), probe.value(scene.problem(), scene.frame(), 0), 0.002);
  }

  @Test
  void aZoomedPlaneIsSampledWhereItIsShown() {
    Scene scene =
        new Recording("x=0:2pi&y=0:2pi&u0=sin(x)cos(2y)&cells=24&t=0:0&view.x=1:3&view.y=5:2pi")
            .scene(0);
    HeightField sheet = PlaneSheet.of(scene, 41, 41);
    assertEquals(Math.sin(1.5) * Math.cos(10), sheet.at(10, 0), 0.003);
    assertEquals(Math.sin(3), sheet.at(40, 40), 0.003);
  }

  @Test
  void aSeriesForgetsWhatTheHistoryForgets() {
    History history = new History();
    FrameSeries<Double> series = new FrameSeries<>();
    Frame start = RUN.history.first();
    List<Double> measured = new ArrayList<>();
    for (int step = 0; step < 5000; step++) {
      history.add(new Frame(step, step, start.grid(), start.fields()));
      series.update(
          history,
          TimeBudget.unlimited(),
          "",
          frame -> {
            measured.add(frame.time());
            return frame.time();
          });
    }
    assertTrue(history.dropped() > 0);
    assertEquals(5000, measured.size());
    assertEquals(history.size(), series.size());
    assertEquals(history.first().time(), series.get(0));
  }

  @Test
  void anEndlessRunTurnsItsPageOnlyWhenTheTimeLeavesIt() {
    Problem finite = RUN.scene(0).problem();
    Problem endless =
        new Problem(
            finite.model(),
            finite.domain(),
            finite.start(),
            Double.POSITIVE_INFINITY,
            finite.fields());
    TimeWindow window = new TimeWindow();
    assertEquals(new Interval(0, 1), window.around(0.9, endless, RUN.history));
    assertEquals(new Interval(0.5, 1.5), window.around(1.1, endless, RUN.history));
    assertEquals(new Interval(0.5, 1.5), window.around(0.6, endless, RUN.history));
  }
}
