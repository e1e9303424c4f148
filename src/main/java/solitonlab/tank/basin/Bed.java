package solitonlab.tank.basin;

import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.grid.Profile;
import solitonlab.model.read.FormulaProfile;

/** The height of the bed above still water, b(x, t). */
public final class Bed implements Profile {
  private static final List<String> PLACE_AND_TIME = List.of("x", "t");

  private final Expression formula;
  private final Profile profile;

  public Bed(Expression formula) {
    this.formula = formula;
    profile = new FormulaProfile(formula);
  }

  public boolean moves() {
    return formula.dependsOn("t");
  }

  @Override
  public double at(double x, double y, double t) {
    return profile.at(x, y, t);
  }

  public double at(double x, double t) {
    return profile.at(x, 0, t);
  }

  /** The derivative of this order in time, as a function of x and t. */
  public Evaluator rate(int order) {
    Expression derivative = formula;
    for (int i = 0; i < order; i++) {
      derivative = derivative.derivative("t");
    }
    return Evaluator.of(derivative, PLACE_AND_TIME);
  }
}
