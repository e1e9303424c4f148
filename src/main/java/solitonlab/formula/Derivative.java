package solitonlab.formula;

import static solitonlab.formula.Algebra.ONE;
import static solitonlab.formula.Algebra.ZERO;
import static solitonlab.formula.Algebra.apply;
import static solitonlab.formula.Algebra.minus;
import static solitonlab.formula.Algebra.negative;
import static solitonlab.formula.Algebra.over;
import static solitonlab.formula.Algebra.plus;
import static solitonlab.formula.Algebra.power;
import static solitonlab.formula.Algebra.times;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import solitonlab.formula.Expression.Binary;
import solitonlab.formula.Expression.Constant;
import solitonlab.formula.Expression.Supplied;
import solitonlab.formula.Expression.Unary;

/** Differentiates by the rules of calculus. A jump counts as flat, and a kink as the mean slope. */
final class Derivative {
  private static final Expression DIFFERENCE_STEP = new Constant(1e-5);

  private final String variable;

  /** Derivatives share subtrees, which must not be differentiated once for each use. */
  private final IdentityHashMap<Expression, Expression> known = new IdentityHashMap<>();

  Derivative(String variable) {
    this.variable = variable;
  }

  Expression of(Expression f) {
    Expression slope = known.get(f);
    if (slope == null) {
      if (f instanceof Unary unary) {
        slope = times(outerSlope(unary), of(unary.argument()));
      } else if (f instanceof Binary binary) {
        slope = ofBinary(binary);
      } else if (f instanceof Supplied supplied) {
        slope = ofSupplied(supplied);
      } else {
        slope = f.dependsOn(variable) ? ONE : ZERO;
      }
      known.put(f, slope);
    }
    return slope;
  }

  private static Expression outerSlope(Unary f) {
    Expression a = f.argument();
    return switch (f.function()) {
      case SIN -> apply(Builtin.COS, a);
      case COS -> negative(apply(Builtin.SIN, a));
      case TAN -> plus(ONE, power(f, 2));
      case ASIN -> power(minus(ONE, power(a, 2)), -0.5);
      case ACOS -> negative(power(minus(ONE, power(a, 2)), -0.5));
      case ATAN -> over(ONE, plus(ONE, power(a, 2)));
      case SECH -> negative(times(f, apply(Builtin.TANH, a)));
      case SINH -> apply(Builtin.COSH, a);
      case COSH -> apply(Builtin.SINH, a);
      case TANH -> power(apply(Builtin.SECH, a), 2);
      case EXP -> f;
      case LOG -> over(ONE, a);
      case SQRT -> over(new Constant(0.5), f);
      case ABS -> apply(Builtin.SIGN, a);
      case SIGN, FLOOR, STEP -> ZERO;
    };
  }

  private Expression ofBinary(Binary f) {
    Expression a = f.left();
    Expression b = f.right();
    Expression da = of(a);
    Expression db = of(b);
    return switch (f.operator()) {
      case ADD -> plus(da, db);
      case SUBTRACT -> minus(da, db);
      case MULTIPLY -> plus(times(da, b), times(a, db));
      case DIVIDE -> over(minus(da, times(f, db)), b);
      // (a^b)' = b a^(b-1) a' + a^b log(a) b'
      case POWER ->
          plus(
              times(times(b, apply(Operator.POWER, a, minus(b, ONE))), da),
              times(times(f, apply(Builtin.LOG, a)), db));
      case MIN -> plus(times(exceeds(b, a), da), times(exceeds(a, b), db));
      case MAX -> plus(times(exceeds(a, b), da), times(exceeds(b, a), db));
      case MOD -> minus(da, times(apply(Builtin.FLOOR, over(a, b)), db));
      case LESS, AT_MOST, EQUAL -> ZERO;
    };
  }

  private static Expression exceeds(Expression a, Expression b) {
    return apply(Builtin.STEP, minus(a, b));
  }

  /** A supplied function has only values, so this is a central difference. */
  private Expression ofSupplied(Supplied f) {
    List<Expression> ahead = new ArrayList<>();
    List<Expression> behind = new ArrayList<>();
    boolean moves = false;
    for (Expression operand : f.operands()) {
      Expression shift = times(DIFFERENCE_STEP, of(operand));
      moves |= !Algebra.is(shift, 0);
      ahead.add(plus(operand, shift));
      behind.add(minus(operand, shift));
    }
    Expression rise = minus(new Supplied(f.function(), ahead), new Supplied(f.function(), behind));
    return moves ? over(rise, plus(DIFFERENCE_STEP, DIFFERENCE_STEP)) : ZERO;
  }
}
