package solitonlab.scenario.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.catalog.SampledRun.crestsAbove;
import static solitonlab.scenario.catalog.SampledRun.curve;
import static solitonlab.scenario.catalog.SampledRun.distance;
import static solitonlab.scenario.catalog.SampledRun.range;
import static solitonlab.scenario.catalog.SampledRun.tallest;
import static solitonlab.scenario.catalog.SampledRun.widthAbove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.analysis.measure.Errors;
import solitonlab.grid.Curve;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;

/** What theory says of the sentences of the presets for the other equations. */
final class FamilyClaims {
  static final Map<String, Consumer<SampledRun>> BY_PRESET =
      Map.ofEntries(
          Map.entry("airy", FamilyClaims::airy),
          Map.entry("shock", FamilyClaims::shock),
          Map.entry("damped-bore", FamilyClaims::dampedBore),
          Map.entry("breather", FamilyClaims::breather),
          Map.entry("flat-top", FamilyClaims::flatTop),
          Map.entry("focusing", FamilyClaims::focusing),
          Map.entry("kawahara-tails", FamilyClaims::kawaharaTails),
          Map.entry("bbm-collision", FamilyClaims::bbmCollision),
          Map.entry("whitham", FamilyClaims::whitham),
          Map.entry("benjamin-ono", FamilyClaims::benjaminOno),
          Map.entry("forced-kdv", FamilyClaims::forced),
          Map.entry("coupled-wave", FamilyClaims::coupledWave),
          Map.entry("collision-2d", FamilyClaims::roundCollision),
          Map.entry("line-breakup", FamilyClaims::lineBreakup));

  private FamilyClaims() {}

  /** Each mode of the Gaussian turns at the rate k³. */
  private static void airy(SampledRun film) {
    double length = film.setup().problem().domain().x().length();
    DoubleUnaryOperator series =
        x -> {
          double sum = 0;
          for (int mode = -100; mode <= 100; mode++) {
            double k = 2 * Math.PI * mode / length;
            sum += Math.exp(-k * k / 2) * Math.cos(k * x + k * k * k * film.last().time());
          }
          return sum * Math.sqrt(2 * Math.PI) / length;
        };
    assertEquals(0, distance(film.last(), series), 1e-3);
    List<Crest> crests = Crests.of(film.last(), 0);
    assertTrue(crests.get(1).x() - crests.get(0).x() < crests.get(6).x() - crests.get(5).x());
    assertTrue(tallest(film.last()).height() < 0.8);
  }

  /** Water's group velocity lies between 0 and 1. KdV's, 1 - k²/2, is negative beyond k = √2. */
  private static void whitham(SampledRun film) {
    assertEquals(1, tallest(film.last()).x() / film.last().time(), 0.1);
    assertTrue(crestsAbove(0.005, film.last()).size() >= 4);
    film.frames().forEach(frame -> assertEquals(0, largestBetween(-12, -6, frame), 1e-4));
    assertTrue(largestBetween(-12, -6, film.retake("dispersion=1-k^2/6").last()) > 5e-3);
  }

  private static double largestBetween(double from, double to, Frame frame) {
    return Interval.spanning(curve(frame).sample(from, (to - from) / 200, 200)).magnitude();
  }

  /** The soliton of height h is h / (1 + (h x / 4)²). */
  private static void benjaminOno(SampledRun film) {
    Curve alone = curve(film.retake("u0=soliton(4,0)&t=0:0").first());
    assertEquals(4 / 101.0, alone.value(10), 3e-3);
    List<Crest> before = crestsAbove(0.5, film.first());
    List<Crest> after = crestsAbove(0.5, film.last());
    assertEquals(List.of(2, 2), List.of(before.size(), after.size()));
    assertEquals(1, after.get(0).height() / before.get(1).height(), 0.02);
    assertEquals(1, after.get(1).height() / before.get(0).height(), 0.02);
  }

  /** A free soliton of height h runs against the stream at 2h. */
  private static void forced(SampledRun film) {
    List<Integer> counts = new ArrayList<>();
    for (double time : new double[] {0, 10, 20}) {
      counts.add(upstream(film.near(time)).size());
    }
    assertTrue(counts.get(0) < counts.get(1) && counts.get(1) < counts.get(2), counts.toString());
    Crest leader = upstream(film.last()).get(0);
    Frame earlier = film.near(18);
    double speed = (upstream(earlier).get(0).x() - leader.x()) / (20 - earlier.time());
    assertEquals(1, speed / (2 * leader.height()), 0.02);
    assertEquals(List.of(), upstream(film.retake("p.excess=4&method=fourier").last()));
  }

  private static List<Crest> upstream(Frame frame) {
    return crestsAbove(0.3, frame).stream().filter(crest -> crest.x() < -3).toList();
  }

  /** Lax and Oleinik: u = (x - y)/t, where y minimises ∫u₀ up to y, plus (x - y)²/2t. */
  private static double entropySolution(double x, double t) {
    double h = 1e-3;
    double integral = 0;
    double least = Double.POSITIVE_INFINITY;
    double u = 0;
    for (double y = -4; y < 6; y += h) {
      integral += h * Math.exp(-(y - h / 2) * (y - h / 2));
      double cost = integral + (x - y) * (x - y) / (2 * t);
      u = cost < least ? (x - y) / t : u;
      least = Math.min(least, cost);
    }
    return u;
  }

  private static void shock(SampledRun film) {
    Curve u = curve(film.last());
    double front = tallest(film.last()).x();
    for (double x = -3.5; x < 5.5; x += 0.05) {
      if (Math.abs(x - front) > 0.08) {
        assertEquals(entropySolution(x, film.last().time()), u.value(x), 5e-3, "at " + x);
      }
    }
    assertTrue(u.value(front) - u.value(front + 0.08) > 0.6);
  }

  /** A front from 2 to 0 runs at 1. It is monotone once nu² ≥ 4 eps. */
  private static void dampedBore(SampledRun film) {
    Frame earlier = film.near(15);
    Crest leader = tallest(film.last());
    assertEquals(film.last().time() - earlier.time(), leader.x() - tallest(earlier).x(), 0.05);
    assertEquals(tallest(earlier).height(), leader.height(), 0.02);
    List<Double> heights = crestsAbove(2.1, film.last()).stream().map(Crest::height).toList();
    assertTrue(heights.size() >= 3);
    assertEquals(heights.stream().sorted().toList(), heights);
    assertEquals(List.of(), crestsAbove(2.001, film.retake("p.damping=1").last()));
  }

  private static void breather(SampledRun film) {
    assertEquals(0, Errors.against(film.setup().problem(), film.last()), 1e-3);
    // The crest at t = 0 is a trough half a period, π/4, later.
    assertEquals(2, range(film.near(0)).to(), 0.02);
    assertEquals(-2, range(film.near(Math.PI / 4)).from(), 0.02);
  }

  /** The equation is the same under u → 1 - u, so on the plateau a hump of 0.25 is such a dip. */
  private static void flatTop(SampledRun film) {
    film.frames().forEach(frame -> assertTrue(range(frame).to() < 1.002));
    assertTrue(widthAbove(0.95, film.last()) > 12);
    assertEquals(0.25, crestsAbove(0.1, film.last()).get(0).height(), 0.01);
    double shallowest = 0;
    for (Frame frame : film.frames()) {
      List<Crest> shoulders = crestsAbove(0.9, frame);
      if (shoulders.size() == 2) {
        double from = shoulders.get(0).x();
        double[] dip = curve(frame).sample(from, (shoulders.get(1).x() - from) / 100, 100);
        shallowest = Math.max(shallowest, Interval.spanning(dip).from());
      }
    }
    assertEquals(0.75, shallowest, 0.03);
  }

  /** Scaling gives a self-similar collapse the height (T - t)^(-2/15), which shows T. */
  private static void focusing(SampledRun film) {
    double height = tallest(film.last()).height();
    assertTrue(height > 1.8);
    assertTrue(widthAbove(height / 2, film.last()) < widthAbove(1.05 / 2, film.first()) / 3);
    Frame earlier = film.near(3.5);
    double ratio = Math.pow(height / tallest(earlier).height(), 7.5);
    assertEquals(0.05, (film.last().time() - earlier.time()) / (ratio - 1), 0.05);
    assertTrue(tallest(film.retake("p.boost=0.9").last()).height() < 0.85);
  }

  private static void kawaharaTails(SampledRun film) {
    double travelled = tallest(film.last()).x() - tallest(film.first()).x();
    Curve start = curve(film.first());
    assertTrue(travelled > 20);
    assertTrue(range(film.last()).from() < -0.1);
    assertEquals(3, crestsAbove(0.03, film.last()).size());
    assertEquals(0, distance(film.last(), x -> start.value(x - travelled)), 1e-3);
  }

  /** True solitons would leave still water between them, and the Fourier method agrees. */
  private static void bbmCollision(SampledRun film) {
    Interval between = Interval.spanning(curve(film.last()).sample(-4, 0.05, 160));
    assertTrue(between.from() < -0.1 && between.to() > 0.1, between.toString());
    assertTrue(tallest(film.last()).height() < 0.99 * 4);
    SampledRun spectral = film.retake("method=fourier&cells=768&dt=0.01");
    assertEquals(0, Errors.between(film.setup().problem(), film.last(), spectral.last()), 5e-3);
  }

  private static void coupledWave(SampledRun film) {
    double[][] fields = film.last().fields();
    assertEquals(0, Errors.against(film.setup().problem(), film.last()), 1e-3);
    assertArrayEquals(Arrays.stream(fields[0]).map(u -> 2 * u).toArray(), fields[1], 6e-3);
  }

  private static void roundCollision(SampledRun film) {
    List<Crest> before = crestsAbove(0.4, film.first());
    List<Crest> after = crestsAbove(0.4, film.last());
    assertEquals(2, after.size());
    assertTrue(after.get(1).height() > 1.01 * before.get(0).height());
    assertTrue(after.get(0).height() < 0.95 * before.get(1).height());
  }

  /** A round soliton of height A runs at 6A/4.783913 under this flux. */
  private static void lineBreakup(SampledRun film) {
    List<Crest> lumps = crestsAbove(2 * 0.5, film.last());
    assertEquals(2, lumps.size());
    Crest lump = lumps.get(0);
    Curve between = film.last().grid().section(film.last().fields()[0], lump.y() + 5);
    assertEquals(0, between.value(lump.x()), 0.05);
    Frame earlier = film.near(12);
    double speed = (lump.x() - tallest(earlier).x()) / (film.last().time() - earlier.time());
    assertEquals(6 * lump.height() / 4.783913, speed, 0.15);
  }
}
