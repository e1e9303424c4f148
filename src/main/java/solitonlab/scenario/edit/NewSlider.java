package solitonlab.scenario.edit;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.lex.FormulaException;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.Setting;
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
 * by trying values. One that moves the wave or the bed gets the domain. Any other starts where the
 * picture shows its effect, and gets as much of its usual range as can be solved without breaking
 * the wave at once.
 */
public final class NewSlider {
  /** In depths: about the highest solitary wave, and the highest that a paddle makes well. */
  private static final double HIGHEST_WAVE = 0.7;

  private static final double HIGHEST_PADDLE = 0.25;

  /**
   * How many of the values 1, 2, 5, 10, … are tried on each side of 1: up to a factor of a million.
   */
  private static final int RUNGS = 18;

  private static final int SAMPLES = 400;

  /**
   * A shape is too fine for the picture if it goes through this share of its range between samples.
   */
  private static final double STEEPEST = 0.25;

  private final Scenario scenario;
  private final String name;

  private final Interval domain;

  /** Other names that have no value yet would hide what this one does, and so get the stand-in. */
  private NewSlider(Scenario typed, String name, double standIn) {
    this.name = name;
    scenario = withStandIns(typed.withParameter(name, "1"), Numbers.significant(standIn, 2));
    domain = domainOf(typed);
  }

  /** The slider starts at the number that the name has taken the place of, unless that is NaN. */
  public static Scenario add(Scenario scenario, String name, double replaced) {
    for (Setting setting : scenario.settings()) {
      if (!setting.slider().isEmpty()
          && scenario.get(setting).trim().equals(name)
          && !(replaced > 0)) {
        return scenario.withParameter(name, setting.slider());
      }
    }
    // The other names may be heights, or lengths.
    NewSlider amongHeights = new NewSlider(scenario, name, 0.1);
    Interval places = amongHeights.places();
    if (places == null) {
      places = new NewSlider(scenario, name, domainOf(scenario).length() / 20).places();
    }
    if (places == null) {
      // A zero tells no scale, and would show nothing.
      return scenario.withParameter(name, amongHeights.text(replaced == 0 ? Double.NaN : replaced));
    }
    boolean inside = places.from() <= replaced && replaced <= places.to();
    return scenario.withParameter(
        name,
        text(inside ? replaced : places.from() + places.length() / 2, places.from(), places.to()));
  }

  private static Interval domainOf(Scenario scenario) {
    return Setup.lenientReader(scenario).rangeOrStandIn(Setting.X.key());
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
    double sign = replaced < 0 ? -1 : 1;
    double value = Double.isNaN(replaced) ? usualSize() : Math.abs(replaced);
    double reach = (Double.isNaN(replaced) ? 5 : 2.5) * value;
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

  private double usualSize() {
    double visible = nearestToOne(value -> isGentle(value) && isVisible(shape(value)));
    double size = Double.isNaN(visible) ? nearestToOne(this::isGentle) : visible;
    return Double.isNaN(size) ? 1 : size;
  }

  /**
   * 1 if that suits. Otherwise the nearest round value that does, or the next one if that suits
   * too, which leaves the slider room. NaN if none suits.
   */
  private static double nearestToOne(DoublePredicate suits) {
    if (suits.test(1)) {
      return 1;
    }
    for (int distance = 1; distance <= RUNGS; distance++) {
      for (int direction = -1; direction <= 1; direction += 2) {
        if (suits.test(round(direction * distance))) {
          double beyond = round(direction * (distance + 1));
          return suits.test(beyond) ? beyond : round(direction * distance);
        }
      }
    }
    return Double.NaN;
  }

  private static boolean isVisible(double[] shape) {
    double steepest = 0;
    for (int i = 1; i < shape.length; i++) {
      steepest = Math.max(steepest, Math.abs(shape[i] - shape[i - 1]));
    }
    return steepest < STEEPEST * Interval.spanning(shape).length();
  }

  /** 1, 2, 5, 10, 20, … for the rungs from 0 up, and 0.5, 0.2, 0.1, … below. */
  private static double round(int rung) {
    int decade = (int) Math.floor(rung / 3.0);
    return new double[] {1, 2, 5}[rung - 3 * decade] * Math.pow(10, decade);
  }

  private boolean isGentle(double value) {
    Problem problem = problem(value);
    Water water = problem == null ? null : Water.in(problem.model());
    if (problem == null || water == null) {
      return problem != null;
    }
    Interval bed = Interval.spanning(sample(problem, water.bed()));
    double depth = -1.001 * bed.from();
    // Land higher than the water is deep would take over the picture.
    return bed.to() <= depth
        && water.amplitude() <= depth * (water.paddle() == null ? HIGHEST_WAVE : HIGHEST_PADDLE);
  }

  /** The values for which it lies in the domain, if the name is a place; as in x - a, or x + a. */
  private @Nullable Interval places() {
    double stride = domain.length() / 20;
    for (int sign = 1; sign >= -1; sign -= 2) {
      double[][] shapes = new double[3][];
      for (int i = 0; i < shapes.length; i++) {
        shapes[i] = shape(sign * (domain.from() + domain.length() / 2 + i * stride));
      }
      double moved =
          (middleOfChange(shapes[1], shapes[2]) - middleOfChange(shapes[0], shapes[1]))
              * domain.length();
      if (Math.abs(moved - stride) < 0.1 * stride) {
        return sign > 0 ? domain : new Interval(0 - domain.to(), 0 - domain.from());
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
    Water water = Water.in(problem.model());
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
      // The places are uneven, so that aliasing cannot make a short wave look like a long one.
      double place = i + 0.5 * (0.618034 * i * i % 1);
      values[i] =
          profile.at(
              x.from() + x.length() * place / SAMPLES,
              y == null ? 0 : y.from() + y.length() / 2,
              problem.start());
    }
    return values;
  }

  private @Nullable Problem problem(double value) {
    Scenario trial = scenario.withParameter(name, Numbers.significant(value, 10));
    return Setup.mistakes(trial).isEmpty() ? Setup.of(trial).problem() : null;
  }

  private static Scenario withStandIns(Scenario scenario, String standIn) {
    Scenario completed = scenario;
    Scenario before = Scenario.DEFAULT;
    while (!completed.equals(before)) {
      before = completed;
      for (InputException mistake : Setup.mistakes(completed).values()) {
        if (mistake instanceof FormulaException formula && formula.unknownName() != null) {
          completed = completed.withParameter(formula.unknownName(), standIn);
        }
      }
    }
    return completed;
  }
}
