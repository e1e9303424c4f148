package solitonlab.scenario.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.catalog.SampledRun.range;
import static solitonlab.scenario.catalog.SampledRun.tallest;
import static solitonlab.scenario.lesson.LessonClaims.film;
import static solitonlab.scenario.lesson.LessonClaims.numbers;

import java.util.List;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.LineFit;
import solitonlab.model.Frame;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.scenario.catalog.SampledRun;
import solitonlab.scenario.study.Variant;

/** As {@link LessonClaims}, for the lessons in the tank. */
final class WaterClaims {
  /** Published: Synolakis' run-up, and Favre's first crests, in depths. */
  private static final double SYNOLAKIS = 0.156;

  private static final double FAVRE_WEAK = 0.462;
  private static final double FAVRE_STRONG = 0.60;

  private WaterClaims() {}

  static double[] russell(Step step) {
    SampledRun film = film(step.outcome());
    double height = tallest(film.first()).height();
    double depth = depth(film, 0);
    switch (step.number()) {
      case 1:
        SampledRun rival = film(Variant.all(step.outcome()).get(0).applyTo(step.outcome()));
        return numbers(
            height, depth, tallest(rival.first()).height(), 100 * (speed(rival) / speed(film) - 1));
      case 2:
        List<String> ends = List.of(step.setup().get("view.ruler").split(","));
        double length = Double.parseDouble(ends.get(2)) - Double.parseDouble(ends.get(0));
        return numbers(length, speed(film), length / speed(film), speed(film));
      case 3:
        double[] totals = new double[3];
        double[] squares = new double[3];
        for (int i = 0; i < 3; i++) {
          SampledRun trial =
              film.retake(
                  List.of("p.depth=0.8&p.height=0.6", "p.depth=2&p.height=0.2", "p.depth=1")
                      .get(i));
          totals[i] = depth(trial, 0) + tallest(trial.last()).height();
          squares[i] = speed(trial) * speed(trial);
        }
        LineFit line = LineFit.through(totals, squares);
        assertEquals(0, line.intercept(), 0.02);
        return numbers(line.slope(), line.slope());
      default:
        return numbers(
            height,
            depth,
            speed(film),
            speed(film) * speed(film) / (depth + height),
            depth + height,
            speed(film));
    }
  }

  static double[] tsunami(Step step) {
    SampledRun film = film(step.outcome());
    Crest start = tallest(film.first());
    double deep = depth(film, start.x());
    if (step.number() == 4) {
      assertEquals(
          tallest(film(LessonClaims.outcome("tsunami", 3)).last()).height(), start.height(), 0.2);
      return numbers(runup(film), runup(film));
    }
    if (step.number() == 1) {
      return numbers(start.height(), deep, 3.6 * speed(film), speed(film));
    }
    Crest end = tallest(film.last());
    double shallow = depth(film, end.x());
    if (step.number() == 3) {
      return numbers(start.height(), end.height(), deep / shallow, end.height() / start.height());
    }
    Frame earlier = film.near(0.95 * film.last().time());
    double slow = (end.x() - tallest(earlier).x()) / (film.last().time() - earlier.time());
    return numbers(
        shallow,
        slow,
        SampledRun.widthAbove(start.height() / 2, film.first())
            / SampledRun.widthAbove(end.height() / 2, film.last()));
  }

  static double[] breaking(Step step) {
    SampledRun film = film(step.outcome());
    double height = tallest(film.first()).height();
    Frame broken =
        film.frames().stream()
            .filter(
                frame ->
                    Interval.spanning(water(film).section(frame, frame.grid().x().nodes()).foam())
                            .to()
                        > 0.3)
            .findFirst()
            .orElse(null);
    assertEquals(step.number() == 2, broken != null, "foam");
    if (step.number() == 1) {
      return numbers(100 * height, depth(film, -1), 100 * runup(film));
    }
    if (step.number() == 3) {
      assertTrue(tallest(film.last()).x() < 0, "on its way back");
      return numbers(
          100 * film.frames().stream().mapToDouble(frame -> range(frame).to()).max().orElseThrow(),
          100 * tallest(film.last()).height());
    }
    Crest crest = tallest(broken);
    assertTrue(crest.x() > 0 && depth(film, crest.x()) > 0.1, "on the slope, off the shore");
    return numbers(100 * height, 100 * crest.height(), 100 * depth(film, crest.x()));
  }

  static double[] experiment(Step step) {
    SampledRun film = film(step.outcome());
    double depth = 100 * depth(film, film.setup().problem().domain().x().from());
    double top = 100 * range(film.first()).to();
    if (step.number() == 1) {
      assertEquals(1, 100 * runup(film) / depth / SYNOLAKIS, 0.05);
      return numbers(top, SYNOLAKIS * depth, 100 * runup(film));
    }
    double crest = 100 * range(film.last()).to();
    if (step.number() == 3) {
      return numbers(top, FAVRE_STRONG * depth, crest);
    }
    assertTrue(SampledRun.crestsAbove(top / 100, film.last()).size() > 5, "a train");
    assertEquals(top, 100 * range(film.retake("model=shallow").last()).to(), 0.05, "a plain step");
    return numbers(top, depth, FAVRE_WEAK * depth, crest);
  }

  private static Water water(SampledRun film) {
    return Water.in(film.setup().problem().model());
  }

  private static double depth(SampledRun film, double x) {
    return -water(film).bed().at(x, 0, 0);
  }

  private static double runup(SampledRun film) {
    return water(film).runup(film.last()).height();
  }

  private static double speed(SampledRun film) {
    return (tallest(film.last()).x() - tallest(film.first()).x()) / film.last().time();
  }
}
