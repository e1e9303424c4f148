package solitonlab.formula;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Expression.Binary;
import solitonlab.formula.Expression.Constant;
import solitonlab.formula.Expression.Supplied;
import solitonlab.formula.Expression.Unary;

/**
 * The parts of a formula that can make it switch or peak briefly: the exp(…) and the (t &gt; 1) of
 * sin(t) exp(-t²) + (t &gt; 1). Sums, products, low powers and sines cannot do so by themselves.
 */
public final class Envelopes {
  private static final double HIGHEST_LOW_POWER = 8;

  private Envelopes() {}

  public static List<Expression> of(Expression formula, String variable) {
    List<Expression> envelopes = new ArrayList<>();
    if (formula.dependsOn(variable)) {
      collect(formula, variable, envelopes);
    }
    return envelopes;
  }

  private static void collect(Expression part, String variable, List<Expression> envelopes) {
    if (part instanceof Binary quotient && quotient.operator() == Operator.DIVIDE) {
      collect(quotient.left(), variable, envelopes);
      add(Algebra.over(Algebra.ONE, quotient.right()), variable, envelopes);
    } else if (isGentle(part)) {
      part.operands().forEach(operand -> collect(operand, variable, envelopes));
    } else {
      add(part, variable, envelopes);
    }
  }

  private static void add(Expression part, String variable, List<Expression> envelopes) {
    if (part.dependsOn(variable) && !envelopes.contains(part)) {
      envelopes.add(part);
    }
  }

  /**
   * Whether a part can be sudden only where an operand is. A comparison with 0 counts, since "and",
   * "or" and "not" are built from it.
   */
  private static boolean isGentle(Expression part) {
    if (part instanceof Binary binary) {
      return switch (binary.operator()) {
        case ADD, SUBTRACT, MULTIPLY -> true;
        case EQUAL -> Algebra.is(binary.right(), 0);
        case POWER ->
            binary.right() instanceof Constant exponent
                && exponent.value() > 0
                && exponent.value() <= HIGHEST_LOW_POWER;
        default -> false;
      };
    } else if (part instanceof Unary unary) {
      return unary.function() == Builtin.SIN || unary.function() == Builtin.COS;
    }
    return !(part instanceof Supplied supplied) || supplied.function() == MultiArgumentFunction.IF;
  }
}
