package solitonlab.formula;

import static solitonlab.formula.Algebra.apply;
import static solitonlab.formula.Algebra.negative;
import static solitonlab.formula.Algebra.over;
import static solitonlab.formula.Algebra.power;
import static solitonlab.formula.Algebra.times;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Expression.Binary;
import solitonlab.formula.Expression.Constant;
import solitonlab.formula.Expression.Unary;
import solitonlab.formula.Expression.Variable;
import solitonlab.numerics.RunningIntegral;

/** Integrates a formula: by a short table where that serves, and otherwise by quadrature. */
public final class Antiderivative implements ToDoubleFunction<double[]> {
  private final Expression integrand;
  private final RunningIntegral integral;

  private Antiderivative(Expression integrand, String variable) {
    this.integrand = integrand;
    Evaluator evaluator = Evaluator.of(integrand, List.of(variable));
    double[] argument = new double[1];
    integral =
        new RunningIntegral(
            place -> {
              argument[0] = place;
              return evaluator.value(argument);
            });
  }

  /** The integrand may depend on this variable alone. */
  public static Expression of(Expression integrand, String variable) {
    Expression closed = inClosedForm(integrand, variable);
    return closed != null
        ? closed
        : new Expression.Supplied(
            new Antiderivative(integrand, variable), List.of(new Variable(variable)));
  }

  /** Other variables count as constants. Null if the table doesn't serve. */
  public static @Nullable Expression inClosedForm(Expression f, String variable) {
    double[] terms = Polynomial.coefficients(f, variable);
    if (terms != null) {
      double[] raised = new double[terms.length + 1];
      for (int i = 0; i < terms.length; i++) {
        raised[i + 1] = terms[i] / (i + 1);
      }
      return Polynomial.of(raised, variable);
    } else if (!f.dependsOn(variable)) {
      return times(f, new Variable(variable));
    } else if (f instanceof Unary unary) {
      return byInnerSlope(ofFunction(unary), unary.argument(), variable);
    }
    return f instanceof Binary binary ? ofBinary(binary, variable) : null;
  }

  private static @Nullable Expression ofBinary(Binary f, String variable) {
    Expression a = f.left();
    Expression b = f.right();
    Operator operator = f.operator();
    if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
      Expression left = inClosedForm(a, variable);
      Expression right = left == null ? null : inClosedForm(b, variable);
      return left == null || right == null ? null : apply(operator, left, right);
    } else if (operator == Operator.POWER && b instanceof Constant exponent) {
      return byInnerSlope(ofPower(a, exponent.value()), a, variable);
    } else if (operator != Operator.MULTIPLY && operator != Operator.DIVIDE) {
      return null;
    } else if (!b.dependsOn(variable)) {
      Expression left = inClosedForm(a, variable);
      return left == null ? null : apply(operator, left, b);
    } else if (!a.dependsOn(variable)) {
      Expression right = inClosedForm(operator == Operator.DIVIDE ? power(b, -1) : b, variable);
      return right == null ? null : times(a, right);
    }
    return null;
  }

  private static Expression ofPower(Expression base, double exponent) {
    return exponent == -1
        ? apply(Builtin.LOG, apply(Builtin.ABS, base))
        : times(new Constant(1 / (exponent + 1)), power(base, exponent + 1));
  }

  private static @Nullable Expression ofFunction(Unary f) {
    Expression a = f.argument();
    return switch (f.function()) {
      case SIN -> negative(apply(Builtin.COS, a));
      case COS -> apply(Builtin.SIN, a);
      case SINH -> apply(Builtin.COSH, a);
      case COSH -> apply(Builtin.SINH, a);
      case EXP -> f;
      case SQRT -> ofPower(a, 0.5);
      case ABS -> over(times(a, f), new Constant(2));
      default -> null;
    };
  }

  /** ∫g(ku + c) du = G(ku + c)/k. */
  private static @Nullable Expression byInnerSlope(
      @Nullable Expression outer, Expression inner, String variable) {
    double[] line = Polynomial.coefficients(inner, variable);
    return outer == null || line == null || line.length != 2
        ? null
        : times(new Constant(1 / line[1]), outer);
  }

  public Expression integrand() {
    return integrand;
  }

  @Override
  public double applyAsDouble(double[] arguments) {
    return integral.upTo(arguments[0]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Antiderivative same && integrand.equals(same.integrand);
  }

  @Override
  public int hashCode() {
    return integrand.hashCode();
  }
}
