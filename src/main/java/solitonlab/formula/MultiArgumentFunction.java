package solitonlab.formula;

import java.util.List;
import java.util.function.ToDoubleFunction;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Jacobi;

/** The language's functions of several arguments that are not operators. */
public enum MultiArgumentFunction implements ToDoubleFunction<double[]> {
  /** if(condition, a, b). The branch that is not taken may be NaN. */
  IF,
  /** A step, and its value at 0. */
  HEAVISIDE,
  ATAN2,
  HYPOT,
  /** An odd root of a negative number is negative. */
  NTHROOT,
  SN,
  CN,
  DN;

  public Expression of(List<Expression> arguments) {
    if (this == IF
        && arguments.get(0) instanceof Expression.Constant condition
        && !Double.isNaN(condition.value())) {
      return arguments.get(condition.value() != 0 ? 1 : 2);
    }
    double[] values = new double[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      if (!(arguments.get(i) instanceof Expression.Constant constant)) {
        return new Expression.Supplied(this, arguments);
      }
      values[i] = constant.value();
    }
    return new Expression.Constant(applyAsDouble(values));
  }

  @Override
  public double applyAsDouble(double[] arguments) {
    double a = arguments[0];
    double b = arguments[1];
    return switch (this) {
      case IF -> Double.isNaN(a) ? a : a != 0 ? b : arguments[2];
      case HEAVISIDE -> a == 0 ? b : Builtin.STEP.apply(a);
      case ATAN2 -> Math.atan2(a, b);
      case HYPOT -> Elementary.hypot(a, b);
      case NTHROOT -> a < 0 && Math.abs(b % 2) == 1 ? -Math.pow(-a, 1 / b) : Math.pow(a, 1 / b);
      case SN -> Jacobi.at(a, b).sn();
      case CN -> Jacobi.at(a, b).cn();
      case DN -> Jacobi.at(a, b).dn();
    };
  }
}
