package solitonlab.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Expression.Binary;
import solitonlab.formula.Expression.Constant;
import solitonlab.formula.Expression.Variable;

/** Recognises polynomials in one variable, however they are written. */
public final class Polynomial {
  private static final int MAX_DEGREE = 32;

  private Polynomial() {}

  /**
   * The coefficients, lowest power first; the last is not zero unless it is the only one. Null for
   * anything but a polynomial in this variable alone, of degree up to 32.
   */
  public static double @Nullable [] coefficients(Expression expression, String name) {
    if (expression instanceof Constant constant) {
      return new double[] {constant.value()};
    }
    if (expression instanceof Variable variable) {
      return variable.name().equals(name) ? new double[] {0, 1} : null;
    }
    if (!(expression instanceof Binary binary)) {
      return null;
    }
    double[] a = coefficients(binary.left(), name);
    double[] b = a == null ? null : coefficients(binary.right(), name);
    if (a == null || b == null) {
      return null;
    }
    double[] result =
        switch (binary.operator()) {
          case ADD -> sum(a, 1, b);
          case SUBTRACT -> sum(a, -1, b);
          case MULTIPLY -> product(a, b);
          case DIVIDE -> b.length == 1 ? product(a, new double[] {1 / b[0]}) : null;
          case POWER -> b.length == 1 ? power(a, b[0]) : null;
          default -> null;
        };
    return result == null || result.length > MAX_DEGREE + 1 ? null : trimmed(result);
  }

  /** The polynomial with these coefficients, lowest power first. */
  public static Expression of(double[] coefficients, String name) {
    Expression sum = Algebra.ZERO;
    for (int i = 0; i < coefficients.length; i++) {
      Expression power = Algebra.power(new Variable(name), i);
      sum = Algebra.plus(sum, Algebra.times(new Constant(coefficients[i]), power));
    }
    return sum;
  }

  private static double[] sum(double[] a, double sign, double[] b) {
    double[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
    for (int i = 0; i < b.length; i++) {
      sum[i] += sign * b[i];
    }
    return sum;
  }

  private static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] += a[i] * b[j];
      }
    }
    return product;
  }

  private static double @Nullable [] power(double[] base, double exponent) {
    if (exponent < 0 || exponent > MAX_DEGREE || exponent != Math.floor(exponent)) {
      return null;
    }
    double[] power = {1};
    for (int i = 0; i < exponent; i++) {
      power = product(power, base);
    }
    return power;
  }

  private static double[] trimmed(double[] coefficients) {
    int count = coefficients.length;
    while (count > 1 && coefficients[count - 1] == 0) {
      count--;
    }
    return Arrays.copyOf(coefficients, count);
  }
}
