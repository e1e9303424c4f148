package solitonlab.model.read;

import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.grid.Profile;

/** A formula in x, y and t as a profile. */
public final class FormulaProfile implements Profile {
  private static final double NUDGE = 1e-7;

  private final Evaluator evaluator;
  private final double[] point = new double[3];

  public FormulaProfile(Expression expression) {
    evaluator = Evaluator.of(expression, List.of("x", "y", "t"));
  }

  /** Where a formula is 0/0 between sides that agree, as sin(x)/x is, it takes their value. */
  @Override
  public double at(double x, double y, double t) {
    double value = plain(x, y, t);
    if (!Double.isNaN(value)) {
      return value;
    }
    double before = plain(x - NUDGE, y - NUDGE / 2, t);
    double after = plain(x + NUDGE, y + NUDGE / 2, t);
    double farther = plain(x + 2 * NUDGE, y + NUDGE, t);
    double spread = Math.abs(after - before) + Math.abs(farther - after);
    return spread < 1e-3 * (1 + Math.abs(after)) ? (before + after) / 2 : Double.NaN;
  }

  private double plain(double x, double y, double t) {
    point[0] = x;
    point[1] = y;
    point[2] = t;
    return evaluator.value(point);
  }
}
