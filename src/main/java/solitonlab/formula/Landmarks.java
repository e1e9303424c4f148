package solitonlab.formula;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Expression.Binary;

/**
 * The values of a variable at which a formula may switch or peak, however briefly: the 2 and 3 of
 * (2 &lt; t &lt; 3), and the 5 of exp(-(t - 5)²). Sampling alone could pass them by.
 */
public final class Landmarks {
  private Landmarks() {}

  /** The zeros of its sums and comparisons that are linear in the variable alone, in order. */
  public static List<Double> of(Expression formula, String variable) {
    List<Double> zeros = new ArrayList<>();
    for (Expression part : formula.parts()) {
      if (part instanceof Binary binary) {
        double[] line = Polynomial.coefficients(gapOf(binary), variable);
        if (line != null && line.length == 2 && !zeros.contains(-line[0] / line[1])) {
          zeros.add(-line[0] / line[1]);
        }
      }
    }
    zeros.removeIf(zero -> !Double.isFinite(zero));
    zeros.sort(Double::compare);
    return zeros;
  }

  /** What changes sign at the operation's landmark. */
  private static Expression gapOf(Binary binary) {
    return switch (binary.operator()) {
      case ADD -> binary;
      case SUBTRACT, MIN, MAX, LESS, AT_MOST, EQUAL -> Algebra.minus(binary.left(), binary.right());
      default -> Algebra.ZERO;
    };
  }
}
