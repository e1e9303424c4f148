package solitonlab.tank.setup;

import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.read.FormulaProfile;
import solitonlab.model.read.WaveFormulas;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** A height or a roughness that a key of the link gives as a formula in x and t. */
public abstract class HeightFormula implements Profile {
  private static final List<String> PLACE_AND_TIME = List.of("x", "t");

  /** Three far distances, in tank lengths. No wave has the same height at all three. */
  private static final double[] FAR = {1000, 1414.2, 1732.1};

  private static final double LEVEL = 1e-4;

  private final String key;
  private final Expression formula;
  private final Profile profile;
  private final boolean moves;

  /** Reused, since a step must allocate nothing. */
  private final double[] farValues = new double[FAR.length];

  HeightFormula(String key, Expression formula) {
    this.key = key;
    this.formula = formula;
    moves = formula.dependsOn("t");
    profile = new FormulaProfile(formula);
  }

  Expression formula() {
    return formula;
  }

  public boolean moves() {
    return moves;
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

  /** The value at which it levels off far beyond an end, or 0 if it doesn't. */
  double beyond(Side side, boolean left, double time) {
    for (int i = 0; i < FAR.length; i++) {
      farValues[i] = at(farPlace(side, left, i), time);
    }
    return commonValue(farValues);
  }

  /** The value at which its change since an earlier time levels off there, or 0 if it doesn't. */
  double changeBeyond(Side side, boolean left, double time, double since) {
    for (int i = 0; i < FAR.length; i++) {
      double x = farPlace(side, left, i);
      farValues[i] = at(x, time) - at(x, since);
    }
    return commonValue(farValues);
  }

  private static double farPlace(Side side, boolean left, int i) {
    return side.from() + FAR[i] * (left ? -side.length() : side.length());
  }

  private static double commonValue(double[] values) {
    for (double value : values) {
      if (!(Math.abs(value - values[0]) <= LEVEL * Math.abs(values[0]))) {
        return 0;
      }
    }
    return values[0];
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
