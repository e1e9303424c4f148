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
      case ASINH -> power(plus(power(a, 2), ONE), -0.5);
      case ACOSH -> power(minus(power(a, 2), ONE), -0.5);
      case ATANH -> over(ONE, minus(ONE, power(a, 2)));
      case SINC ->
          MultiArgumentFunction.IF.of(List.of(a, over(minus(apply(Builtin.COS, a), f), a), ZERO));
      case ERF -> bell(a);
      case ERFC -> negative(bell(a));
      case LOG10 -> over(new Constant(1 / Math.log(10)), a);
      case EXP -> f;
      case LOG -> over(ONE, a);
      case SQRT -> over(new Constant(0.5), f);
      case ABS -> apply(Builtin.SIGN, a);
      case SIGN, FLOOR, STEP -> ZERO;
    };
  }

  private static Expression bell(Expression a) {
    return times(new Constant(2 / Math.sqrt(Math.PI)), apply(Builtin.EXP, negative(power(a, 2))));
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

  private Expression ofSupplied(Supplied f) {
    if (f.function() instanceof Antiderivative integral) {
      return times(integral.integrand(), of(f.operands().get(0)));
    }
    return f.function() instanceof MultiArgumentFunction special
        ? ofSpecial(special, f)
        : difference(f);
  }

  private Expression ofSpecial(MultiArgumentFunction function, Supplied f) {
    List<Expression> both = f.operands();
    Expression a = both.get(0);
    Expression b = both.get(1);
    Expression da = of(a);
    Expression db = of(b);
    Expression exact =
        switch (function) {
          case IF -> MultiArgumentFunction.IF.of(List.of(a, db, of(both.get(2))));
          case HEAVISIDE -> ZERO;
          case ATAN2 -> over(minus(times(b, da), times(a, db)), plus(power(a, 2), power(b, 2)));
          case HYPOT -> over(plus(times(a, da), times(b, db)), f);
          case NTHROOT -> over(times(f, da), times(b, a));
          case SN ->
              times(
                  da, times(MultiArgumentFunction.CN.of(both), MultiArgumentFunction.DN.of(both)));
          case CN ->
              times(
                  negative(da),
                  times(MultiArgumentFunction.SN.of(both), MultiArgumentFunction.DN.of(both)));
          case DN ->
              times(
                  negative(times(b, da)),
                  times(MultiArgumentFunction.SN.of(both), MultiArgumentFunction.CN.of(both)));
        };
    // The rules for roots and elliptic functions hold for a fixed second argument.
    boolean fixed =
        List.of(
                MultiArgumentFunction.NTHROOT,
                MultiArgumentFunction.SN,
                MultiArgumentFunction.CN,
                MultiArgumentFunction.DN)
            .contains(function);
    return fixed && !Algebra.is(db, 0) ? difference(f) : exact;
  }

  /** For a function that has only values, a central difference. */
  private Expression difference(Supplied f) {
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
