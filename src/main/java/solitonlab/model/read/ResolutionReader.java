package solitonlab.model.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import solitonlab.formula.lex.FormulaException;
import solitonlab.model.Problem;
import solitonlab.model.StepRule;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** Reads the keys of the mesh and the step, and refuses a mesh past the limits. */
public final class ResolutionReader {
  public static final int MAX_LINE_NODES = 262_144;
  public static final int MAX_PLANE_NODES = 1024 * 1024;
  private static final int MIN_CELLS = 4;

  private final KeyTexts keys;
  private final Constants constants;
  private final Mistakes mistakes;

  public ResolutionReader(KeyReader reader) {
    keys = reader.keys();
    constants = reader.constants();
    mistakes = reader.mistakes();
  }

  /** A count for each axis, or none to have them chosen. */
  public List<Integer> cells(int nodesPerCell) {
    return mistakes.attempt("cells", List.of(), () -> counts(nodesPerCell, 1));
  }

  /** The same for cells of a plane that are as square as can be, unless both counts are given. */
  public List<Integer> squareCells(double widthOverLength) {
    return mistakes.attempt("cells", List.of(), () -> counts(1, widthOverLength));
  }

  public StepRule stepRule(Problem problem) {
    return mistakes.attempt("dt", new StepRule.Auto(), () -> rule(problem));
  }

  /** A positive number, or nothing for "auto". */
  public OptionalDouble optional(Setting setting) {
    return keys.word(setting).equals("auto")
        ? OptionalDouble.empty()
        : OptionalDouble.of(mistakes.attempt(setting.key(), 1.0, () -> positive(setting)));
  }

  private List<Integer> counts(int nodesPerCell, double secondOverFirst) {
    if (keys.word(Setting.CELLS).equals("auto")) {
      return List.of();
    }
    List<String> texts = parts(keys.get(Setting.CELLS));
    if (texts.size() > 1 && !keys.isPlane()) {
      throw Mistakes.of("setup.cellsPerAxis");
    }
    List<Integer> cells = new ArrayList<>();
    double nodes = 1;
    for (int axis = 0; axis < (keys.isPlane() ? 2 : 1); axis++) {
      double count = number(Setting.CELLS, texts.get(Math.min(axis, texts.size() - 1)));
      if (count < MIN_CELLS || count != Math.floor(count)) {
        throw Mistakes.of("setup.cells", "" + MIN_CELLS);
      }
      if (axis == texts.size()) {
        count = Math.max(1, Elementary.round(count * secondOverFirst));
      }
      nodes *= count * nodesPerCell;
      cells.add((int) Math.min(count, MAX_PLANE_NODES));
    }
    if (nodes > (keys.isPlane() ? MAX_PLANE_NODES : MAX_LINE_NODES)) {
      throw Mistakes.of(
          keys.isPlane() ? "setup.planeNodes" : "setup.lineNodes", Numbers.shortest(nodes));
    }
    return cells;
  }

  /** Splits 64x32, but not max(4, n). */
  private static List<String> parts(String text) {
    for (int i = 1; i < text.length(); i++) {
      char before = text.charAt(i - 1);
      if ("xX×".indexOf(text.charAt(i)) >= 0 && (Strings.isDigit(before) || before == ' ')) {
        return List.of(text.substring(0, i), " ".repeat(i + 1) + text.substring(i + 1));
      }
    }
    return List.of(text);
  }

  private StepRule rule(Problem problem) {
    if (keys.word(Setting.DT).equals("auto")) {
      return new StepRule.Auto();
    }
    if (keys.word(Setting.DT).equals("cfl")) {
      return new StepRule.Cfl();
    }
    double step = positive(Setting.DT);
    double end = Double.isFinite(problem.end()) ? problem.end() : problem.start() + 1;
    if (step < 1e-15 * new Interval(problem.start(), end).magnitude()) {
      throw Mistakes.of("setup.tinyStep");
    }
    return new StepRule.Fixed(step);
  }

  private double positive(Setting setting) {
    double value = number(setting, keys.get(setting));
    if (value <= 0) {
      throw Mistakes.of(setting.key().equals("dt") ? "setup.step" : "setup.positive");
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
