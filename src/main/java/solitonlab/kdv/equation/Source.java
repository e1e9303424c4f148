package solitonlab.kdv.equation;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.grid.Grid;
import solitonlab.grid.Profile;
import solitonlab.model.Field;
import solitonlab.model.Problem;

/** The right-hand side S(x, y, t, u, v), as a formula for each field. */
public record Source(List<Expression> formulas) {
  /** The link key of each field's formula. */
  public static final List<String> KEYS = List.of("source", "sourcev");

  public static final List<String> VARIABLES = List.of("x", "y", "t", "u", "v");

  /** The place of t among the {@link #VARIABLES}. */
  public static final int TIME = 2;

  /** Shares of the run, uneven so that a periodic forcing does not vanish at them all. */
  private static final double[] MOMENTS = {0, 0.19, 0.47, 0.83};

  /** An array for each of the {@link #VARIABLES} at a grid's nodes, but none yet for u and v. */
  public static double[][] argumentsOn(Grid grid) {
    double[][] arguments = new double[VARIABLES.size()][];
    arguments[0] = grid.interpolate((x, y, t) -> x, 0);
    arguments[1] = grid.interpolate((x, y, t) -> y, 0);
    arguments[TIME] = new double[grid.size()];
    return arguments;
  }

  /** Makes these fields the u and v of the arguments. A single field stands for both. */
  public static void setFields(double[][] arguments, double[][] fields) {
    arguments[3] = fields[0];
    arguments[4] = fields[fields.length - 1];
  }

  /** The length of the run, or 1 if it is endless. */
  public static double spanOf(Problem problem) {
    return Double.isFinite(problem.end()) ? problem.end() - problem.start() : 1;
  }

  public boolean dependsOn(String variable) {
    for (Expression formula : formulas) {
      if (formula.dependsOn(variable)) {
        return true;
      }
    }
    return false;
  }

  /** One field's source while the fields stay as they start. */
  public Profile onStart(int field, Problem problem) {
    Evaluator formula = Evaluator.of(formulas.get(field), VARIABLES);
    List<Field> fields = problem.fields();
    Profile first = fields.get(0).initial();
    Profile last = fields.get(fields.size() - 1).initial();
    boolean needsU = dependsOn("u");
    boolean needsV = dependsOn("v");
    return (x, y, t) ->
        formula.value(
            x,
            y,
            t,
            needsU ? first.at(x, y, problem.start()) : 0,
            needsV ? last.at(x, y, problem.start()) : 0);
  }

  /** The source's shapes in space at a few moments of the run, for the mesh to resolve. */
  public List<Profile> shapes(Problem problem) {
    List<Profile> shapes = new ArrayList<>();
    double span = spanOf(problem);
    for (int field = 0; field < formulas.size(); field++) {
      Expression formula = formulas.get(field);
      Profile source = onStart(field, problem);
      boolean varies = formula.dependsOn("x") || formula.dependsOn("y");
      for (int i = 0; varies && i < (formula.dependsOn("t") ? MOMENTS.length : 1); i++) {
        double time = problem.start() + MOMENTS[i] * span;
        shapes.add((x, y, t) -> source.at(x, y, time));
      }
    }
    return shapes;
  }
}
