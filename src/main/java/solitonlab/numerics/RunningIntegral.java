package solitonlab.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * The integral of a function from 0 to any place. The integrals up to the powers of 2^(1/8) are
 * kept, so that a value costs one short panel.
 */
public final class RunningIntegral {
  private static final Quadrature RULE = Quadrature.gauss(4);
  private static final double FIRST_MARK = 1e-9;
  private static final double LOG_RATIO = Math.log(2) / 8;

  /** So many marks reach 1e12. */
  private static final int MARKS = 560;

  private static final double TOLERANCE = 1e-13;

  /** Enough to close in on a kink, and a bound on the work where the function is wild. */
  private static final int MOST_HALVINGS = 60;

  private final DoubleUnaryOperator function;
  private final double[][] atMarks = new double[2][MARKS];
  private final int[] known = new int[2];
  private int halvingsLeft;

  public RunningIntegral(DoubleUnaryOperator function) {
    this.function = function;
  }

  public double upTo(double x) {
    if (!(Math.abs(x) > FIRST_MARK)) {
      return x == 0 ? 0 : over(0, x);
    }
    int side = x < 0 ? 0 : 1;
    int last = (int) Math.min(MARKS - 1, Math.log(Math.abs(x) / FIRST_MARK) / LOG_RATIO);
    double[] sums = atMarks[side];
    for (; known[side] <= last; known[side]++) {
      int k = known[side];
      sums[k] =
          k == 0 ? over(0, mark(side, 0)) : sums[k - 1] + over(mark(side, k - 1), mark(side, k));
    }
    return sums[last] + over(mark(side, last), x);
  }

  private static double mark(int side, int index) {
    return (2 * side - 1) * FIRST_MARK * Math.exp(index * LOG_RATIO);
  }

  private double over(double from, double to) {
    halvingsLeft = MOST_HALVINGS;
    double whole = RULE.integrate(function, from, to);
    return refined(from, to, whole, TOLERANCE * (Math.abs(whole) + Math.abs(to)));
  }

  private double refined(double from, double to, double whole, double tolerance) {
    double middle = (from + to) / 2;
    double left = RULE.integrate(function, from, middle);
    double right = RULE.integrate(function, middle, to);
    return Math.abs(left + right - whole) > tolerance && halvingsLeft-- > 0
        ? refined(from, middle, left, tolerance) + refined(middle, to, right, tolerance)
        : left + right;
  }
}
