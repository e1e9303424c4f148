package solitonlab.scenario.edit;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.FormulaException;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/**
 * Gives an unknown name a value and a slider that suit its place. It finds out what the name does
 * by trying values: one that moves the wave or the bed gets the domain, and any other gets as much
 * of its usual range as can be solved without breaking the wave at once.
 */
public final class NewSlider {
  /** In depths: about the highest solitary wave, and the highest that a paddle makes well. */
  private static final double HIGHEST_WAVE = 0.7;

  private static final double HIGHEST_PADDLE = 0.25;

  /** 1, 0.5, 0.2, … 0.001, and then 2, 5, 10, … 1000, as rungs of {@link #round}. */
  private static final int RUNGS = 9;

  private static final int SAMPLES = 400;

  private final Scenario scenario;
  private final String name;

  private NewSlider(Scenario scenario, String name) {
    this.name = name;
    this.scenario = withStandIns(scenario.withParameter(name, "1"));
  }

  /** The slider starts at the number that the name has taken the place of, unless that is NaN. */
  public static Scenario add(Scenario scenario, String name, double replaced) {
    return scenario.withParameter(name, new NewSlider(scenario, name).text(replaced));
  }

  /**
   * The number that stood in the earlier text where the later one has a name at this index; or NaN.
   */
  public static double replaced(String earlier, String later, int index) {
    if (index < 0 || index > later.length() || !earlier.startsWith(later.substring(0, index))) {
      return Double.NaN;
    }
    int digits = earlier.startsWith("-", index) ? index + 1 : index;
    int end = digits;
    while (end < earlier.length()
        && (Strings.isDigit(earlier.charAt(end)) || earlier.charAt(end) == '.')) {
      end++;
    }
    return end == digits ? Double.NaN : Constants.numberOrNaN(earlier.substring(index, end));
  }

  private String text(double replaced) {
    Interval places = places();
    if (places != null) {
      boolean inside = places.from() <= replaced && replaced <= places.to();
      return text(
          inside ? replaced : places.from() + places.length() / 2, places.from(), places.to());
    }
    double size = Double.isNaN(replaced) || replaced == 0 ? usualSize() : Math.abs(replaced);
    double sign = replaced < 0 ? -1 : 1;
    double value = Double.isNaN(replaced) ? size : Math.abs(replaced);
    double reach = Math.abs(replaced) > 0 ? 2.5 * size : 5 * size;
    double step = round((int) Math.floor(3 * Elementary.log10(reach / 10) + 0.5));
    DoublePredicate fits =
        isGentle(sign * value) ? this::isGentle : tried -> problem(tried) != null;
    double least = value;
    for (int stop = (int) Math.ceil(value / step - 1e-9) - 1;
        stop >= 0 && fits.test(sign * stop * step);
        stop--) {
      least = stop * step;
    }
    double most = value;
    for (int stop = (int) Math.floor(value / step + 1e-9) + 1;
        stop * step <= 1.01 * reach && fits.test(sign * stop * step);
        stop++) {
      most = stop * step;
    }
    if (least == most) {
      least = 0;
      most = reach;
    }
    return sign > 0 ? text(value, least, most) : text(-value, -most, 0 - least);
  }

  private static String text(double value, double least, double most) {
    return Numbers.significant(value, 10)
        + ":"
        + Numbers.significant(least, 10)
        + ":"
        + Numbers.significant(most, 10);
  }

  /** 1 where that is gentle. Else a rung beyond the nearest that is, to leave the slider room. */
  private double usualSize() {
    if (isGentle(1)) {
      return 1;
    }
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int rung = 1; rung <= RUNGS; rung++) {
        if (isGentle(round(direction * rung))) {
          double beyond = round(direction * (rung + 1));
          return isGentle(beyond) ? beyond : round(direction * rung);
        }
      }
    }
    return 1;
  }

  /** 1, 2, 5, 10, 20, … for the rungs from 0 up, and 0.5, 0.2, 0.1, … below. */
  private static double round(int rung) {
    int decade = (int) Math.floor(rung / 3.0);
    return new double[] {1, 2, 5}[rung - 3 * decade] * Math.pow(10, decade);
  }

  private boolean isGentle(double value) {
    Problem problem = problem(value);
    Water water = problem == null ? null : problem.model().water();
    if (problem == null || water == null) {
      return problem != null;
    }
    double depth = -Interval.spanning(sample(problem, water.bed())).from();
    return water.amplitude()
        <= 1.001 * depth * (water.paddle() == null ? HIGHEST_WAVE : HIGHEST_PADDLE);
  }

  /** The values for which it lies in the domain, if the name is a place; as in x - a, or x + a. */
  private @Nullable Interval places() {
    Problem problem = problem(usualSize());
    if (problem == null) {
      return null;
    }
    Interval x = problem.domain().x().range();
    double stride = x.length() / 20;
    for (int sign = 1; sign >= -1; sign -= 2) {
      double[][] shapes = new double[3][];
      for (int i = 0; i < shapes.length; i++) {
        shapes[i] = shape(sign * (x.from() + x.length() / 2 + i * stride));
      }
      double moved =
          (middleOfChange(shapes[1], shapes[2]) - middleOfChange(shapes[0], shapes[1]))
              * x.length();
      if (Math.abs(moved - stride) < 0.1 * stride) {
        return sign > 0 ? x : new Interval(0 - x.to(), 0 - x.from());
      }
    }
    return null;
  }

  /** The starting wave plus any bed; NaN where it cannot be solved. */
  private double[] shape(double value) {
    double[] unknown = new double[SAMPLES];
    Arrays.fill(unknown, Double.NaN);
    Problem problem = problem(value);
    if (problem == null) {
      return unknown;
    }
    double[] shape =
        Mistakes.orElse(unknown, () -> sample(problem, problem.fields().get(0).initial()));
    Water water = problem.model().water();
    if (water != null) {
      Vectors.combine(shape, 1, shape, 1, sample(problem, water.bed()));
    }
    return shape;
  }

  /** As a share of the domain; NaN if nothing has changed. */
  private static double middleOfChange(double[] before, double[] after) {
    double moment = 0;
    double total = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double change = (after[i] - before[i]) * (after[i] - before[i]);
      moment += change * i / SAMPLES;
      total += change;
    }
    return moment / total;
  }

  private static double[] sample(Problem problem, Profile profile) {
    Side x = problem.domain().x();
    Side y = problem.domain().y();
    double[] values = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      values[i] =
          profile.at(
              x.from() + x.length() * i / SAMPLES,
              y == null ? 0 : y.from() + y.length() / 2,
              problem.start());
    }
    return values;
  }

  private @Nullable Problem problem(double value) {
    Scenario trial = scenario.withParameter(name, Numbers.significant(value, 10));
    return Setup.mistakes(trial).isEmpty() ? Setup.of(trial).problem() : null;
  }

  /** Other names that have no value yet would hide what this one does. */
  private static Scenario withStandIns(Scenario scenario) {
    Scenario completed = scenario;
    Scenario before = Scenario.DEFAULT;
    while (!completed.equals(before)) {
      before = completed;
      for (InputException mistake : Setup.mistakes(completed).values()) {
        if (mistake instanceof FormulaException formula && formula.unknownName() != null) {
          completed = completed.withParameter(formula.unknownName(), "0.1");
        }
      }
    }
    return completed;
  }
}
