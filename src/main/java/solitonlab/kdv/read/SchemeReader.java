package solitonlab.kdv.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import solitonlab.formula.FormulaException;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.settings.Bounds;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.model.Problem;
import solitonlab.model.StepRule;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.Setting;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** Reads the keys that say how to solve, and refuses a mesh past the limits. */
public final class SchemeReader {
  private static final int MIN_CELLS = 4;
  private static final int MAX_PLANE_DEGREE = 4;

  private final Scenario scenario;
  private final Constants constants;
  private final Mistakes mistakes;

  public SchemeReader(Scenario scenario, Constants constants, Mistakes mistakes) {
    this.scenario = scenario;
    this.constants = constants;
    this.mistakes = mistakes;
  }

  public SchemeSettings read(Problem problem) {
    Method method = named(Method.values(), Setting.METHOD);
    if (method == Method.LEAPFROG) {
      checkLeapfrog(problem.equation());
    }
    int degree = Integer.parseInt(choice(Setting.DEGREE));
    if (method == Method.FEM && scenario.isPlane() && degree > MAX_PLANE_DEGREE) {
      mistakes.add("degree", "setup.planeDegree");
    }
    return new SchemeSettings(
        method,
        named(Scheme.values(), Setting.SCHEME),
        degree,
        mistakes.attempt("cells", List.of(), () -> cells(method == Method.FEM ? degree : 1)),
        mistakes.attempt("dt", new StepRule.Auto(), () -> stepRule(problem)),
        optional(Setting.CFL),
        named(Limiting.values(), Setting.LIMITER),
        named(Bounds.values(), Setting.BOUNDS),
        named(Viscosity.values(), Setting.VISCOSITY),
        optional(Setting.C));
  }

  private void checkLeapfrog(Equation equation) {
    if (scenario.isPlane()) {
      mistakes.add("method", "setup.leapfrogPlane");
    } else if (scenario.isPair()) {
      mistakes.add("method", "setup.leapfrogPair");
    } else if (equation.beta() != 0 || equation.mu() != 0) {
      mistakes.add("method", "setup.leapfrogTerm", equation.beta() != 0 ? "beta" : "mu");
    }
  }

  private String word(Setting setting) {
    return Strings.lowerCase(scenario.get(setting).trim());
  }

  private <E extends Enum<E>> E named(E[] options, Setting setting) {
    String choice = choice(setting);
    for (E option : options) {
      if (Strings.lowerCase(option.name()).equals(choice)) {
        return option;
      }
    }
    throw new IllegalStateException("The solver has no " + choice);
  }

  private String choice(Setting setting) {
    List<String> choices = setting.choices();
    if (choices.contains(word(setting))) {
      return word(setting);
    }
    if (setting == Setting.DEGREE) {
      // A degree may be a formula, and so have a slider.
      double degree =
          new Mistakes().attempt("", 0.0, () -> constants.number(scenario.get(setting)));
      if (choices.contains(Numbers.shortest(degree))) {
        return Numbers.shortest(degree);
      }
    }
    String typed = Strings.excerpt(scenario.get(setting));
    mistakes.add(setting.key(), "setup.choice", typed, String.join(", ", choices));
    return setting.defaultText();
  }

  private List<Integer> cells(int nodesPerCell) {
    if (word(Setting.CELLS).equals("auto")) {
      return List.of();
    }
    List<String> texts = counts(scenario.get(Setting.CELLS));
    if (texts.size() > 1 && !scenario.isPlane()) {
      throw Mistakes.of("setup.cellsPerAxis");
    }
    List<Integer> cells = new ArrayList<>();
    double nodes = 1;
    for (int axis = 0; axis < (scenario.isPlane() ? 2 : 1); axis++) {
      double count = number(Setting.CELLS, texts.get(Math.min(axis, texts.size() - 1)));
      if (count < MIN_CELLS || count != Math.floor(count)) {
        throw Mistakes.of("setup.cells", "" + MIN_CELLS);
      }
      nodes *= count * nodesPerCell;
      cells.add((int) Math.min(count, SchemeSettings.MAX_PLANE_NODES));
    }
    int limit = scenario.isPlane() ? SchemeSettings.MAX_PLANE_NODES : SchemeSettings.MAX_LINE_NODES;
    if (nodes > limit) {
      throw Mistakes.of(
          scenario.isPlane() ? "setup.planeNodes" : "setup.lineNodes", Numbers.shortest(nodes));
    }
    return cells;
  }

  /** Splits 64x32, but not max(4, n). */
  private static List<String> counts(String text) {
    for (int i = 1; i < text.length(); i++) {
      char before = text.charAt(i - 1);
      if ("xX×".indexOf(text.charAt(i)) >= 0 && (Strings.isDigit(before) || before == ' ')) {
        return List.of(text.substring(0, i), " ".repeat(i + 1) + text.substring(i + 1));
      }
    }
    return List.of(text);
  }

  private StepRule stepRule(Problem problem) {
    if (word(Setting.DT).equals("auto")) {
      return new StepRule.Auto();
    }
    if (word(Setting.DT).equals("cfl")) {
      return new StepRule.Cfl();
    }
    double step = positive(Setting.DT);
    double end = Double.isFinite(problem.end()) ? problem.end() : problem.start() + 1;
    if (step < 1e-15 * new Interval(problem.start(), end).magnitude()) {
      throw Mistakes.of("setup.tinyStep");
    }
    return new StepRule.Fixed(step);
  }

  private OptionalDouble optional(Setting setting) {
    return word(setting).equals("auto")
        ? OptionalDouble.empty()
        : OptionalDouble.of(mistakes.attempt(setting.key(), 1.0, () -> positive(setting)));
  }

  private double positive(Setting setting) {
    double value = number(setting, scenario.get(setting));
    if (value <= 0) {
      throw Mistakes.of(setting == Setting.DT ? "setup.step" : "setup.positive");
    }
    return value;
  }

  /** A lone unknown word here is more likely a misspelt "auto" than a parameter. */
  private double number(Setting setting, String text) {
    try {
      return constants.number(text);
    } catch (FormulaException mistake) {
      if (mistake.length() < 3 || mistake.length() < text.trim().length()) {
        throw mistake;
      }
      throw Mistakes.of(
          "setup.wordOrNumber", Strings.excerpt(text), String.join(", ", setting.choices()));
    }
  }
}
