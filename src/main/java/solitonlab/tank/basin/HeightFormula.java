package solitonlab.tank.basin;

import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.grid.Profile;
import solitonlab.model.read.FormulaProfile;
import solitonlab.model.read.WaveFormulas;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** A height that a key of the link gives as a formula in x and t. */
public abstract class HeightFormula implements Profile {
  private static final List<String> PLACE_AND_TIME = List.of("x", "t");

  private final String key;
  private final Expression formula;
  private final Profile profile;

  HeightFormula(String key, Expression formula) {
    this.key = key;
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

  /** Throws an {@link InputException} that names the key, where the formula is no number. */
  public double finiteAt(double x, double t) {
    double height = at(x, t);
    if (!Double.isFinite(height)) {
      String where = WaveFormulas.describe(PLACE_AND_TIME, new double[] {x, t});
      throw new InputException(key, Message.of("setup.notReal", where));
    }
    return height;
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
