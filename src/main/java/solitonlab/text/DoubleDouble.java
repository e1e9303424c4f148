package solitonlab.text;

/**
 * A number of about 32 digits, as the sum of a double and what rounding left over: Dekker's
 * arithmetic. It holds between 1e-280 and 1e280.
 */
record DoubleDouble(double high, double low) {
  /** 2²⁷ + 1 cuts a double into halves whose products are exact. */
  private static final double SPLITTER = 134_217_729;

  /** The exact sum of two doubles, of which the first must be the larger in size. */
  private static DoubleDouble sum(double large, double small) {
    double high = large + small;
    return new DoubleDouble(high, small - (high - large));
  }

  /** For a term that is far smaller than this. */
  DoubleDouble plus(double term) {
    return sum(high, low + term);
  }

  DoubleDouble times(double factor) {
    return sum(high * factor, lostInProduct(high, factor) + low * factor);
  }

  DoubleDouble over(double divisor) {
    double first = high / divisor;
    return sum(first, (high - first * divisor - lostInProduct(first, divisor) + low) / divisor);
  }

  /**
   * Whether it lies so nearly halfway between two doubles that the high part may be the wrong one.
   */
  boolean isNearTie() {
    return high + 1.000001 * low != high;
  }

  private static double lostInProduct(double a, double b) {
    double upperA = upperHalf(a);
    double upperB = upperHalf(b);
    double lowerA = a - upperA;
    double lowerB = b - upperB;
    return upperA * upperB - a * b + upperA * lowerB + lowerA * upperB + lowerA * lowerB;
  }

  private static double upperHalf(double value) {
    double spread = SPLITTER * value;
    return spread - (spread - value);
  }
}
