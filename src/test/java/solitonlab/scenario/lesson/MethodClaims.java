package solitonlab.scenario.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.catalog.SampledRun.tallest;
import static solitonlab.scenario.lesson.LessonClaims.film;
import static solitonlab.scenario.lesson.LessonClaims.numbers;
import static solitonlab.scenario.lesson.LessonClaims.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Errors;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.SampledRun;
import solitonlab.scenario.study.RefinementSeries;
import solitonlab.scenario.study.StudyChoice;
import solitonlab.scenario.study.StudyPlan;
import solitonlab.text.InputException;

/** As {@link LessonClaims}, for the lessons on numerical methods. */
final class MethodClaims {
  /** A row of the Convergence tab. */
  private record Row(int unknowns, int steps, double error) {}

  private MethodClaims() {}

  static double[] order(Step step) {
    if (step.number() == 1) {
      SampledRun film = film(step.outcome());
      Crest end = tallest(film.last());
      assertTrue(end.x() < 4 * film.last().time() - 0.2, "behind the exact wave");
      return numbers(film.last().grid().size(), tallest(film.first()).height(), end.height());
    }
    List<Row> rows = study(step.outcome());
    Row first = rows.get(0);
    Row last = rows.get(rows.size() - 1);
    double gain = 1 / ratio(rows, Row::error);
    double rate = Math.log(gain) / Math.log(2);
    if (step.number() == 2) {
      double work = ratio(rows, row -> (double) row.unknowns() * row.steps());
      return numbers(rate, gain, 100 * first.error(), 100 * last.error(), rows.size() - 1, work);
    } else if (step.number() == 3) {
      return numbers(rate, gain, rate);
    }
    List<Row> euler = study(outcome("order", 2));
    Row finest = euler.get(euler.size() - 1);
    return numbers(gain, gain, first.unknowns(), finest.unknowns(), finest.error() / first.error());
  }

  static double[] implicit(Step step) {
    if (step.number() == 1) {
      double slow = swings(film(step.setup()));
      double fast = swings(film(step.outcome()));
      return numbers(slow, fast, Math.cbrt(fast / slow));
    } else if (step.number() == 2) {
      Frame coarse = film(step.setup()).last();
      assertEquals(2, tallest(coarse).height(), 0.02);
      assertEquals(step.setup().get("dt"), step.outcome().get("dt"));
      InputException failure = assertThrows(InputException.class, () -> film(step.outcome()));
      assertTrue(failure.reason().id().startsWith("run.blowUp"));
      return numbers(coarse.grid().size(), Double.parseDouble(step.outcome().get("cells")));
    }
    return numbers(ratio(study(step.outcome()), Row::steps));
  }

  /** Whole oscillations of u at x = 0. */
  private static double swings(SampledRun film) {
    int crossings = 0;
    for (int i = 1; i < film.frames().size(); i++) {
      double before = film.frames().get(i - 1).fields()[0][0];
      crossings += before > 0 != film.frames().get(i).fields()[0][0] > 0 ? 1 : 0;
    }
    return crossings / 2.0;
  }

  /** From one row to the next, on average; no single ratio may stray far from that. */
  private static double ratio(List<Row> rows, ToDoubleFunction<Row> column) {
    double[] values = rows.stream().mapToDouble(column).toArray();
    double mean = Math.pow(values[values.length - 1] / values[0], 1.0 / (values.length - 1));
    for (int i = 1; i < values.length; i++) {
      assertEquals(mean, values[i] / values[i - 1], 0.15 * mean);
    }
    return mean;
  }

  private static List<Row> study(Scenario scenario) {
    assertEquals("convergence", scenario.get("view"));
    List<Row> rows = new ArrayList<>();
    StudyChoice choice = StudyChoice.of(scenario, new ArrayList<>());
    for (RefinementSeries.Rung rung : StudyPlan.of(scenario, choice).get(0).rungs()) {
      SampledRun film = film(rung.scenario());
      double error = Errors.against(film.setup().problem(), film.last());
      rows.add(new Row(film.last().grid().size(), film.last().steps(), error));
    }
    return rows;
  }
}
