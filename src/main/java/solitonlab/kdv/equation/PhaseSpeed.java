package solitonlab.kdv.equation;

import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** The speed c(k) of the linear waves, given by a formula in k = |wavenumber|. */
public final class PhaseSpeed {
  public static final String VARIABLE = "k";

  /** Where c(0) is 0/0, as in tanh(k)/k, this stands in for 0. */
  private static final double LONGEST = 1e-6;

  private final Evaluator value;
  private final boolean constant;

  public PhaseSpeed(Expression formula) {
    value = Evaluator.of(formula, List.of(VARIABLE));
    constant = !formula.dependsOn(VARIABLE);
  }

  public boolean isConstant() {
    return constant;
  }

  /** c(k). At k = 0 it is the limit, which may be infinite, as on deep water. */
  public double at(double k) {
    double speed = value.value(k);
    if (k > 0 || !Double.isNaN(speed)) {
      return speed;
    }
    double near = value.value(LONGEST);
    boolean settles = Math.abs(value.value(2 * LONGEST) - near) < 1e-3 * (1 + Math.abs(near));
    return settles ? near : Double.POSITIVE_INFINITY;
  }

  /** Throws an {@link InputException} if a wave with k > 0 has no speed. */
  public double checkedAt(double k) {
    double speed = at(k);
    if (k > 0 && !Double.isFinite(speed)) {
      throw new InputException(
          "dispersion", Message.of("setup.speedNotReal", Numbers.significant(k, 4)));
    }
    return speed;
  }
}
