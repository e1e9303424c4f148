package solitonlab.scenario.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.catalog.SampledRun.crestsAbove;
import static solitonlab.scenario.catalog.SampledRun.curve;
import static solitonlab.scenario.catalog.SampledRun.distance;
import static solitonlab.scenario.catalog.SampledRun.range;
import static solitonlab.scenario.catalog.SampledRun.tallest;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.analysis.measure.Errors;
import solitonlab.analysis.measure.Spectrum;
import solitonlab.grid.Curve;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.scenario.study.Variant;

/** What theory says of each KdV preset's sentence. */
final class KdvClaims {
  static final Map<String, Consumer<SampledRun>> BY_PRESET =
      Map.ofEntries(
          Map.entry("collision", film -> overtaking(film, -16, 3, 1.3, 0.5)),
          Map.entry("three-solitons", film -> overtaking(film, 0, 4, 2, 1)),
          Map.entry("hump", KdvClaims::hump),
          Map.entry("trough", KdvClaims::trough),
          Map.entry("cnoidal", KdvClaims::cnoidal),
          Map.entry("one-soliton", KdvClaims::oneSoliton),
          Map.entry("two-solitons", KdvClaims::twoSolitons),
          Map.entry("zabusky-kruskal", KdvClaims::zabuskyKruskal),
          Map.entry("zabusky-kruskal-methods", KdvClaims::methods),
          Map.entry("recurrence", KdvClaims::recurrence),
          Map.entry("undular-bore", KdvClaims::undularBore));

  private KdvClaims() {}

  private static void assertHeights(Frame frame, double tolerance, double... tallestFirst) {
    List<Crest> crests = crestsAbove(0.3, frame);
    assertEquals(tallestFirst.length, crests.size());
    for (int i = 0; i < crests.size(); i++) {
      double height = crests.get(crests.size() - 1 - i).height();
      assertEquals(tallestFirst[i], height, tolerance * tallestFirst[i]);
    }
  }

  /** A soliton of height 2k² runs at 4k², and gains log((k + l)/(k - l))/k on each it passes. */
  private static void overtaking(SampledRun film, double start, double... heights) {
    assertHeights(film.last(), 0.015, heights);
    double k = Math.sqrt(heights[0] / 2);
    double place = start + 4 * k * k * film.last().time();
    for (int i = 1; i < heights.length; i++) {
      double l = Math.sqrt(heights[i] / 2);
      place += Math.log((k + l) / (k - l)) / k;
    }
    assertEquals(place, tallest(film.last()).x(), 0.05);
  }

  /** Sturm: ψ'' = (κ² - u) ψ has as many zeros as there are solitons taller than 2κ². */
  private static int solitonsAbove(double height, Frame start) {
    Curve u = curve(start);
    double h = 0.01;
    double ratio = 1;
    int zeros = 0;
    for (double x = -15; x < 15; x += h) {
      ratio = 2 + h * h * (height / 2 - u.value(x)) - 1 / ratio;
      zeros += ratio < 0 ? 1 : 0;
    }
    return zeros;
  }

  private static void hump(SampledRun film) {
    List<Crest> crests = crestsAbove(0.3, film.last());
    assertEquals(solitonsAbove(0.3, film.first()), crests.size());
    for (int i = 0; i < crests.size(); i++) {
      double height = crests.get(crests.size() - 1 - i).height();
      assertEquals(i, solitonsAbove(1.02 * height, film.first()));
      assertEquals(i + 1, solitonsAbove(0.98 * height, film.first()));
    }
    SampledRun taller = film.retake("p.height=4&t=0:2&method=fourier&cells=256&dt=0.001");
    assertTrue(crestsAbove(0.3, taller.last()).size() > crests.size());
  }

  /** Any soliton would stand to the right of where the trough began. */
  private static void trough(SampledRun film) {
    assertEquals(0, solitonsAbove(1e-6, film.first()));
    SampledRun deepest = film.retake("p.depth=2&method=fourier&cells=512&dt=0.002");
    assertTrue(crestsAbove(0.1, deepest.last()).stream().allMatch(crest -> crest.x() < -5));
    List<Crest> ripples = crestsAbove(0.05, film.last());
    assertTrue(ripples.size() >= 8);
    assertTrue(ripples.get(ripples.size() - 1).x() < -5);
    assertTrue(tallest(film.last()).x() < tallest(film.near(1.2)).x());
  }

  /** Whitham: solitons 2sech² in a row, d apart, are a cnoidal wave of speed 4 - 24 Σ csch²(nd). */
  private static void cnoidal(SampledRun film) {
    double speed = 4 - 24 * (Math.pow(Math.sinh(5), -2) + Math.pow(Math.sinh(10), -2));
    Curve start = curve(film.first());
    assertEquals(0, distance(film.last(), x -> start.value(x - speed * film.last().time())), 2e-3);
  }

  private static void oneSoliton(SampledRun film) {
    Side period = Side.periodic(new Interval(-10, 10));
    for (Frame frame : film.frames()) {
      double centre = 4 * frame.time();
      assertEquals(
          0, distance(frame, x -> 2 * Math.pow(Math.cosh(period.shortest(x - centre)), -2)), 2e-3);
    }
  }

  private static void twoSolitons(SampledRun film) {
    assertEquals(1, Crests.of(film.near(0), 0).size());
    assertEquals(6, tallest(film.near(0)).height(), 0.01);
    assertHeights(film.last(), 1e-3, 8, 2);
    assertEquals(0, Errors.against(film.setup().problem(), film.last()), 1e-3);
  }

  /** The count and the height are those of the independent reference solution. */
  private static void zabuskyKruskal(SampledRun film) {
    assertEquals(8, Crests.of(film.last(), 0).size());
    assertEquals(2.266, tallest(film.last()).height(), 3e-3);
  }

  private static void methods(SampledRun film) {
    zabuskyKruskal(film);
    List<Frame> rivals =
        Variant.all(film.scenario()).stream()
            .map(variant -> SampledRun.of(variant.applyTo(film.scenario())).last())
            .toList();
    assertTrue(tallest(rivals.get(0)).height() < 0.9 * 2.266);
    double leapfrog = Errors.between(film.setup().problem(), rivals.get(1), film.last());
    assertTrue(leapfrog > 0.01 && leapfrog < 0.2, "leap-frog is off by " + leapfrog);
    assertEquals(0, Errors.between(film.setup().problem(), rivals.get(2), film.last()), 1e-3);
  }

  /** The first mode's share of its starting energy; 86% returns, by the reference solver. */
  private static void recurrence(SampledRun film) {
    double start = Spectrum.of(film.first(), 0).amplitudes()[1];
    ToDoubleFunction<Frame> share =
        frame -> Math.pow(Spectrum.of(frame, 0).amplitudes()[1] / start, 2);
    assertTrue(film.frames().stream().mapToDouble(share).min().orElseThrow() < 0.2);
    assertEquals(0.86, share.applyAsDouble(film.last()), 0.01);
  }

  /** Gurevich and Pitaevskii: the leader tends, from below, to twice the step. */
  private static void undularBore(SampledRun film) {
    List<Crest> crests = crestsAbove(1, film.last());
    assertTrue(crests.size() >= 8);
    assertEquals(1.95, crests.get(crests.size() - 1).height(), 0.05);
    assertTrue(range(film.last()).to() > range(film.near(3)).to());
  }
}
