package solitonlab.scenario.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinRun;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Polyline;
import solitonlab.tank.Theory;
import solitonlab.text.Escapes;

/** The sentence of each preset of the basin, measured. */
final class BasinClaims {
  private static final double G = 9.81;

  static final Map<String, Consumer<SampledRun>> BY_PRESET = new HashMap<>();

  static {
    BY_PRESET.put("stone", BasinClaims::longRingsLead);
    BY_PRESET.put("two-dippers", film -> hasCalmLines(film, 1.5, 0.6));
    BY_PRESET.put("gap", BasinClaims::wavesSpreadInRings);
    BY_PRESET.put("two-gaps", film -> hasCalmLines(film, 2, 0.75));
    BY_PRESET.put("slanted-wall", BasinClaims::wavesLeaveAtTheAngleTheyCame);
    BY_PRESET.put("dish", BasinClaims::theDishFocuses);
    BY_PRESET.put("refraction", BasinClaims::wavesShortenAndTurn);
    BY_PRESET.put("lens", BasinClaims::theLensFocuses);
    BY_PRESET.put("boat", BasinClaims::aFastBoatLosesItsCrossWaves);
    BY_PRESET.put("turning-waves", BasinClaims::crestsTurnTowardsTheBeach);
    BY_PRESET.put("harbour", BasinClaims::theHarbourShelters);
    BY_PRESET.put("breakwater", film -> assertAbove(0.7, height(film, 102, 45)));
    BY_PRESET.put("stem", BasinClaims::theStemIsOverTwiceAsHigh);
    BY_PRESET.put("briggs", BasinClaims::theLeeIsFlooded);
    BY_PRESET.put("berkhoff", film -> meetsItsMeasurement(film, 0, 0, 0.1));
  }

  private BasinClaims() {}

  private static void longRingsLead(SampledRun film) {
    Frame frame = film.near(2.2);
    List<Double> zeros = new ArrayList<>();
    for (double x = 4.2; x < 6; x += 0.005) {
      if (at(film, frame, x, 2.5) * at(film, frame, x + 0.005, 2.5) < 0) {
        zeros.add(x);
      }
    }
    int last = zeros.size() - 1;
    assertAbove(1.5, (zeros.get(last) - zeros.get(last - 1)) / (zeros.get(1) - zeros.get(0)));
  }

  /** Two sources stand at this x, so far to either side of the middle. */
  private static void hasCalmLines(SampledRun film, double x, double apart) {
    double length = 2 * Math.PI / Theory.wavenumber(G, 2 * Math.PI * 1.6, 0.15);
    double calm =
        BasinRun.leastAt(
            0, 2, y -> Math.abs(Math.hypot(4, y + apart) - Math.hypot(4, y - apart) - length / 2));
    for (int side = -1; side <= 1; side += 2) {
      assertEquals(0, height(film, x + 4, 2.5 + side * calm) / height(film, x + 4, 2.5), 0.15);
    }
  }

  private static void wavesSpreadInRings(SampledRun film) {
    for (int angle = -50; angle <= 50; angle += 25) {
      double x = 2.5 + 2 * Math.cos(Math.toRadians(angle));
      double y = 2.5 + 2 * Math.sin(Math.toRadians(angle));
      assertEquals(angle, heading(film, x, y, 0.2), 5);
      assertAbove(0.15, height(film, x, y) / height(film, 4.5, 2.5));
    }
  }

  /** The echo, which is the picture less that without the wall, runs along y. */
  private static void wavesLeaveAtTheAngleTheyCame(SampledRun film) {
    SampledRun bare = film.retake("solid=");
    assertEquals(
        90,
        Math.toDegrees(
            heading(
                film,
                (frame, x, y) -> at(film, frame, x, y) - atTime(bare, frame.time(), x, y),
                4.5,
                3.6,
                0.5)),
        3);
  }

  private static void theDishFocuses(SampledRun film) {
    double x = BasinRun.leastAt(1, 6.5, place -> -height(film, place, 2.5));
    assertEquals(6.8 - 1.3, x, 0.2);
    assertAbove(3, height(film, x, 2.5) / 0.006);
  }

  private static void wavesShortenAndTurn(SampledRun film) {
    double omega = 2 * Math.PI * 1.3;
    double ratio = Theory.wavenumber(G, omega, 0.15) / Theory.wavenumber(G, omega, 0.32 * 0.15);
    assertEquals(
        40 - Math.toDegrees(Math.asin(ratio * Math.sin(Math.toRadians(40)))),
        heading(film, 5, 3.4, 0.8),
        2);
  }

  private static void theLensFocuses(SampledRun film) {
    double x = BasinRun.leastAt(3.6, 7.8, place -> -height(film, place, 2.5));
    assertEquals(5.5, x, 1.5);
    assertAbove(2, height(film, x, 2.5) / 0.0024);
  }

  /** Long waves go 1.21 m/s. The heights are those along its track, well astern. */
  private static void aFastBoatLosesItsCrossWaves(SampledRun film) {
    assertEquals(0, crossWaves(film.retake("p.speed=1.6"), 1.6) / crossWaves(film, 0.9), 0.15);
  }

  private static double crossWaves(SampledRun film, double speed) {
    Frame frame = film.near(6 / speed);
    return Interval.spanning(
            IntStream.range(0, 30).mapToDouble(i -> at(film, frame, 3.8 + 0.04 * i, 2.5)).toArray())
        .length();
  }

  /** The beach faces 35°. The places are at sea, and 30 m and 15 m from the shoreline. */
  private static void crestsTurnTowardsTheBeach(SampledRun film) {
    assertEquals(0, heading(film, 20, 50, 8), 2);
    assertAbove(5, heading(film, 95, 50, 4));
    assertAbove(heading(film, 95, 50, 4) + 1, heading(film, 113, 50, 4));
    assertAbove(
        0.9,
        film.frames().stream()
            .mapToDouble(frame -> Interval.spanning(frame.fields()[BasinFields.FOAM]).to())
            .max()
            .orElseThrow());
  }

  private static void theHarbourShelters(SampledRun film) {
    double inside = meanHeightInHarbour(film);
    assertEquals(0, inside / 0.4, 0.5);
    assertAbove(
        1.4,
        meanHeightInHarbour(
                film.retake(
                    "solid="
                        + Escapes.encode(film.scenario().get("solid").replace("60,11", "60,24"))))
            / inside);
  }

  private static double meanHeightInHarbour(SampledRun film) {
    return IntStream.range(0, 100)
        .mapToDouble(i -> height(film, 95 + 3 * (i % 10), 32 + 0.4 * (i - i % 10)))
        .average()
        .orElseThrow();
  }

  private static void theStemIsOverTwiceAsHigh(SampledRun film) {
    double x =
        BasinRun.leastAt(
            100, 164, place -> -at(film, film.last(), place, 0.4 * (place - 16) + 1.5));
    assertAbove(2, at(film, film.last(), x, 0.4 * (x - 16) + 1.5) / 0.15);
  }

  private static void theLeeIsFlooded(SampledRun film) {
    for (int column = 0; column < 3; column++) {
      meetsItsMeasurement(film, 0, column, 0.15);
      meetsItsMeasurement(film, 1, column, column < 2 ? 0.15 : 0.3);
    }
    double[] runup =
        Measurements.of(film.scenario())
            .rows()
            .get(1)
            .meter()
            .measure(film.setup().problem(), film.frames());
    assertAbove(1, runup[2] / runup[1]);
  }

  private static void meetsItsMeasurement(SampledRun film, int row, int column, double share) {
    Measurement.Row figures = Measurements.of(film.scenario()).rows().get(row);
    assertEquals(
        1,
        figures.meter().measure(film.setup().problem(), film.frames())[column]
            / figures.published()[column],
        share);
  }

  private interface Surface {
    double at(Frame frame, double x, double y);
  }

  /** In degrees. */
  private static double heading(SampledRun film, double x, double y, double reach) {
    return Math.toDegrees(
        heading(film, (frame, atX, atY) -> at(film, frame, atX, atY), x, y, reach));
  }

  /** The direction of -∂η/∂t ∇η, summed over a patch and the last frames. */
  private static double heading(
      SampledRun film, Surface surface, double x, double y, double reach) {
    double step = film.last().grid().x().meanCellWidth() / 2;
    double alongX = 0;
    double alongY = 0;
    for (int i = film.frames().size() - 16; i < film.frames().size(); i++) {
      Frame before = film.frames().get(i - 1);
      Frame after = film.frames().get(i);
      for (int k = 0; k < 49; k++) {
        double atX = x + reach * (k % 7 - 3) / 3;
        double atY = y + reach * (k - k % 7 - 21) / 21;
        double earlier = surface.at(before, atX, atY);
        double later = surface.at(after, atX, atY);
        alongX +=
            earlier * surface.at(after, atX + step, atY)
                - later * surface.at(before, atX + step, atY);
        alongY +=
            earlier * surface.at(after, atX, atY + step)
                - later * surface.at(before, atX, atY + step);
      }
    }
    return Math.atan2(alongY, alongX);
  }

  /** Linear between the frames. */
  private static double atTime(SampledRun film, double time, double x, double y) {
    List<Frame> last = film.frames().subList(film.frames().size() - 20, film.frames().size());
    return Polyline.interpolate(
        last.stream().mapToDouble(Frame::time).toArray(),
        last.stream().mapToDouble(frame -> at(film, frame, x, y)).toArray(),
        time);
  }

  private static double at(SampledRun film, Frame frame, double x, double y) {
    return film.setup().problem().model().readout().curve(frame, BasinFields.SURFACE, y).value(x);
  }

  private static double height(SampledRun film, double x, double y) {
    return film.setup()
        .problem()
        .model()
        .readout()
        .curve(film.last(), BasinFields.HEIGHT, y)
        .value(x);
  }

  private static void assertAbove(double least, double value) {
    assertTrue(value > least, value + " is not above " + least);
  }
}
