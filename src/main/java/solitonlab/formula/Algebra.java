package solitonlab.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import solitonlab.formula.Expression.Binary;
import solitonlab.formula.Expression.Constant;
import solitonlab.formula.Expression.Unary;

/** Builds expressions, folding constants and dropping zeros and ones. */
public final class Algebra {
  public static final Expression ZERO = new Constant(0);
  public static final Expression ONE = new Constant(1);

  private Algebra() {}

  public static Expression apply(Builtin function, Expression argument) {
    return argument instanceof Constant constant
        ? new Constant(function.apply(constant.value()))
        : new Unary(function, argument);
  }

  public static Expression apply(Operator operator, Expression left, Expression right) {
    if (left instanceof Constant a && right instanceof Constant b) {
      return new Constant(operator.apply(a.value(), b.value()));
    }
    Expression whole = new Binary(operator, left, right);
    return switch (operator) {
      case ADD -> is(left, 0) ? right : is(right, 0) ? left : whole;
      case SUBTRACT -> is(right, 0) ? left : whole;
      case MULTIPLY -> simplerProduct(left, right);
      case DIVIDE -> is(left, 0) ? ZERO : is(right, 1) ? left : whole;
      case POWER -> is(right, 0) ? ONE : is(right, 1) ? left : whole;
      default -> whole;
    };
  }

  public static Expression plus(Expression a, Expression b) {
    return apply(Operator.ADD, a, b);
  }

  public static Expression minus(Expression a, Expression b) {
    return apply(Operator.SUBTRACT, a, b);
  }

  public static Expression times(Expression a, Expression b) {
    return apply(Operator.MULTIPLY, a, b);
  }

  public static Expression over(Expression a, Expression b) {
    return apply(Operator.DIVIDE, a, b);
  }

  public static Expression negative(Expression a) {
    return minus(ZERO, a);
  }

  public static Expression power(Expression base, double exponent) {
    return apply(Operator.POWER, base, new Constant(exponent));
  }

  /** The expression with these formulas in place of the variables of their names. */
  public static Expression substitute(Expression expression, Map<String, Expression> formulas) {
    List<Expression> operands = new ArrayList<>();
    expression.operands().forEach(operand -> operands.add(substitute(operand, formulas)));
    if (expression instanceof Unary unary) {
      return apply(unary.function(), operands.get(0));
    } else if (expression instanceof Binary binary) {
      return apply(binary.operator(), operands.get(0), operands.get(1));
    } else if (expression instanceof Expression.Supplied supplied) {
      return new Expression.Supplied(supplied.function(), operands);
    }
    return expression instanceof Expression.Variable variable
        ? formulas.getOrDefault(variable.name(), variable)
        : expression;
  }

  /** Whether the expression is just this number. */
  public static boolean is(Expression expression, double value) {
    return expression instanceof Constant constant && constant.value() == value;
  }

  private static Expression simplerProduct(Expression left, Expression right) {
    if (right instanceof Constant) {
      return simplerProduct(right, left);
    }
    if (is(left, 0) || is(left, 1)) {
      return is(left, 0) ? ZERO : right;
    }
    if (left instanceof Constant
        && right instanceof Binary inner
        && inner.operator() == Operator.MULTIPLY
        && inner.left() instanceof Constant) {
      return times(times(left, inner.left()), inner.right());
    }
    return new Binary(Operator.MULTIPLY, left, right);
  }
}
