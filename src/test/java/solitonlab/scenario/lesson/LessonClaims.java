package solitonlab.scenario.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.catalog.SampledRun.crestsAbove;
import static solitonlab.scenario.catalog.SampledRun.curve;
import static solitonlab.scenario.catalog.SampledRun.range;
import static solitonlab.scenario.catalog.SampledRun.tallest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.analysis.measure.Spectrum;
import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.SampledRun;
import solitonlab.scenario.study.Variant;

/**
 * Runs a step of a lesson, asserts what it says in words, and measures each number that it states,
 * in the order of its question, its right answer and its explanation.
 */
final class LessonClaims {
  private static final Map<Scenario, SampledRun> FILMS = new HashMap<>();

  private LessonClaims() {}

  static double[] measure(Step step) {
    return switch (step.lesson()) {
      case "soliton" -> soliton(step.number(), film(step.outcome()));
      case "balance" -> balance(step, film(step.outcome()));
      case "speed" -> speed(step.number(), film(step.outcome()));
      case "collision" -> collision(step, film(step.outcome()));
      case "1965" -> experiment(step.number(), film(step.outcome()));
      case "order" -> MethodClaims.order(step);
      case "implicit" -> MethodClaims.implicit(step);
      case "travel" -> MotionClaims.travel(step);
      case "groups" -> MotionClaims.groups(step);
      case "wavelength" -> MeasuringClaims.wavelength(step);
      case "standing" -> MeasuringClaims.standing(step);
      case "energy" -> MeasuringClaims.energy(step);
      case "ripple-tank" -> RippleClaims.rippleTank(step);
      case "snell" -> RippleClaims.snell(step);
      case "diffraction" -> RippleClaims.diffraction(step);
      case "interference" -> RippleClaims.interference(step);
      case "island" -> IslandClaims.island(step);
      case "harbour" -> HarbourClaims.harbour(step);
      case "russell" -> WaterClaims.russell(step);
      case "tsunami" -> WaterClaims.tsunami(step);
      case "breaking" -> WaterClaims.breaking(step);
      case "coast" -> CoastClaims.coast(step);
      case "experiment" -> WaterClaims.experiment(step);
      default -> throw new AssertionError("Nothing checks the lesson " + step.lesson());
    };
  }

  static SampledRun film(Scenario scenario) {
    return FILMS.computeIfAbsent(scenario.solved(), SampledRun::of);
  }

  static Scenario outcome(String lesson, int number) {
    return Lessons.named(lesson).steps().get(number - 1).outcome();
  }

  static double[] numbers(double... values) {
    return values;
  }

  private static double[] soliton(int number, SampledRun film) {
    Crest start = tallest(film.first());
    Crest end = tallest(film.last());
    Frame firstHump = film(outcome("soliton", 1)).first();
    assertEquals(width(firstHump, tallest(firstHump)), width(film.first(), start), 0.01);
    if (number == 1) {
      assertKeepsShape(film);
      return numbers(start.height(), end.x() - start.x(), end.height());
    } else if (number == 2) {
      assertTrue(width(film.last(), end) > 1.4 * width(film.first(), start));
      assertTrue(crestsAbove(0.02, film.last()).size() > 3, "ripples");
      return numbers(start.height(), end.height());
    }
    List<Crest> crests = Crests.of(film.last(), 0);
    return numbers(start.height(), crests.size(), end.height(), crests.get(0).height());
  }

  private static double[] balance(Step step, SampledRun film) {
    double start = tallest(film.first()).height();
    Crest end = tallest(film.last());
    switch (step.number()) {
      case 1:
        assertTrue(slope(film.last(), steepestFall(film.last())) < -15, "a wall, from -1.5");
        return numbers(end.height(), speed(film));
      case 2:
        assertTrue(end.x() < 0 && crestsAbove(0.1, film.last()).size() > 4);
        return numbers(start, end.height());
      case 3:
        assertKeepsShape(film);
        return numbers(speed(film(outcome("balance", 1))), speed(film));
      default:
        assertKeepsShape(film);
        SampledRun weak = film(step.setup());
        double low = tallest(weak.first()).height();
        assertTrue(tallest(weak.last()).height() < 0.8 * low);
        double eps = Double.parseDouble(step.setup().get("eps"));
        return numbers(eps, low, start, eps, start / low, end.height());
    }
  }

  private static double[] speed(int number, SampledRun film) {
    List<Crest> start = Crests.of(film.first(), 0);
    List<Crest> end = Crests.of(film.last(), 0);
    if (number == 4) {
      assertTrue(range(film.last()).from() > -0.6 && crestsAbove(0.1, film.last()).size() > 5);
      return numbers(range(film.first()).from());
    } else if (number == 3) {
      return numbers(end.size(), end.get(2).height(), end.get(1).height(), end.get(0).height());
    }
    double low = end.get(0).height();
    double high = end.get(1).height();
    if (number == 2) {
      return numbers(low, width(film.last(), end.get(0)), high, width(film.last(), end.get(1)));
    }
    double slow = (end.get(0).x() - start.get(0).x()) / film.last().time();
    double fast = (end.get(1).x() - start.get(1).x()) / film.last().time();
    return numbers(low, slow, high, fast, fast / high, fast);
  }

  private static double[] collision(Step step, SampledRun film) {
    List<Crest> start = Crests.of(film.first(), 0);
    List<Crest> end = Crests.of(film.last(), 0);
    double tall = start.get(0).height();
    double small = start.get(1).height();
    assertEquals(step.number() == 2 ? 1 : 2, end.size());
    if (step.number() == 1) {
      assertEquals(0, range(film.last()).from(), 1e-3, "no ripples");
      return numbers(tall, small, end.get(1).height(), end.get(0).height());
    } else if (step.number() == 2) {
      return numbers(tall, small, end.get(0).height(), end.get(0).height());
    }
    Frame tallTwin = twin(outcome("collision", 3));
    double gain = end.get(1).x() - tallest(tallTwin).x();
    if (step.number() == 3) {
      Frame earlier = film.near(0.9);
      double run = end.get(1).x() - tallest(earlier).x();
      return numbers(gain, run / (film.last().time() - earlier.time()));
    }
    Frame smallTwin = twin(step.outcome());
    double loss = tallest(smallTwin).x() - end.get(0).x();
    return numbers(loss, mass(tallTwin) / mass(smallTwin), loss / gain);
  }

  private static double[] experiment(int number, SampledRun film) {
    if (number == 1) {
      assertEquals(2, Crests.of(film.last(), 0).size(), "the crest and one wiggle");
      return numbers(steepestFall(film.last()));
    } else if (number == 2) {
      List<Crest> crests = new ArrayList<>(Crests.of(film.last(), 0));
      Crest top = tallest(film.last());
      Collections.rotate(crests, -1 - crests.indexOf(top));
      assertEquals(crests.stream().sorted(Comparator.comparing(Crest::height)).toList(), crests);
      return numbers(film.last().time(), crests.size(), top.height());
    }
    double back =
        Spectrum.of(film.last(), 0).amplitudes()[1] / Spectrum.of(film.first(), 0).amplitudes()[1];
    // The moving picture brings the cosine back to where the dashed one is.
    double shift = Double.parseDouble(outcome("1965", 3).get("view.speed")) * film.last().time();
    double[] along =
        Arrays.stream(film.last().grid().x().nodes())
            .map(x -> curve(film.last()).value(x) * Math.cos(Math.PI * (x - shift)))
            .toArray();
    assertEquals(back, film.last().grid().integral(along), 0.01);
    return numbers(film.last().time(), 100 * back * back);
  }

  /** The last frame of the run that the page compares with. */
  private static Frame twin(Scenario scenario) {
    return film(Variant.all(scenario).get(0).applyTo(scenario)).last();
  }

  private static double mass(Frame frame) {
    return frame.grid().integral(frame.fields()[0]);
  }

  private static double speed(SampledRun film) {
    // At the end of a steepening run the crest is too lopsided to place well.
    Frame middle = film.near(film.last().time() / 2);
    return (tallest(middle).x() - tallest(film.first()).x()) / middle.time();
  }

  private static void assertKeepsShape(SampledRun film) {
    Curve start = curve(film.first());
    double shift = tallest(film.last()).x() - tallest(film.first()).x();
    assertEquals(0, SampledRun.distance(film.last(), x -> start.value(x - shift)), 5e-3);
  }

  /** At half the crest's height, which is taken to be symmetric. */
  private static double width(Frame frame, Crest crest) {
    Curve curve = curve(frame);
    double half = 0;
    while (curve.value(crest.x() + half) > crest.height() / 2) {
      half += 1e-4;
    }
    return 2 * half;
  }

  private static double slope(Frame frame, double x) {
    Curve curve = curve(frame);
    return (curve.value(x + 1e-3) - curve.value(x - 1e-3)) / 2e-3;
  }

  private static double steepestFall(Frame frame) {
    double[] u = frame.fields()[0];
    Axis axis = frame.grid().x();
    IntToDoubleFunction slope = i -> (u[i + 1] - u[i]) / (axis.node(i + 1) - axis.node(i));
    int steepest = 0;
    for (int i = 1; i + 1 < u.length; i++) {
      steepest = slope.applyAsDouble(i) < slope.applyAsDouble(steepest) ? i : steepest;
    }
    return (axis.node(steepest) + axis.node(steepest + 1)) / 2;
  }
}
