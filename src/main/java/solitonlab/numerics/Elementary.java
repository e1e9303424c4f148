package solitonlab.numerics;

/**
 * Elementary functions built on exp, log and floor alone. TeaVM's own overflow for large arguments,
 * lose digits near zero, or round differently from the JVM's.
 */
public final class Elementary {
  private static final double LOG_TEN = Math.log(10);

  private Elementary() {}

  /** e^x - 1. Kahan's quotient cancels the rounding error of e^x. */
  public static double expm1(double x) {
    double power = Math.exp(x);
    if (Math.abs(x) > 0.5) {
      return power - 1;
    }
    return power == 1 ? x : (power - 1) * x / Math.log(power);
  }

  public static double sinh(double x) {
    if (Math.abs(x) > 20) {
      return x < 0 ? -cosh(x) : cosh(x);
    }
    double growth = expm1(Math.abs(x));
    double size = (growth + growth / (growth + 1)) / 2;
    return x < 0 ? -size : size;
  }

  public static double cosh(double x) {
    double power = Math.exp(Math.abs(x));
    return (power + 1 / power) / 2;
  }

  public static double tanh(double x) {
    double decay = expm1(-2 * Math.abs(x));
    double size = -decay / (decay + 2);
    return x < 0 ? -size : size;
  }

  public static double sech(double x) {
    double decay = Math.exp(-Math.abs(x));
    return 2 * decay / (1 + decay * decay);
  }

  public static double asinh(double x) {
    double size = Math.abs(x);
    double value =
        size > 1e8
            ? Math.log(size) + Math.log(2)
            : log1p(size + size * size / (1 + hypot(1, size)));
    return x < 0 ? -value : value;
  }

  public static double acosh(double x) {
    return x < 1 ? Double.NaN : 2 * asinh(Math.sqrt((x - 1) / 2));
  }

  public static double atanh(double x) {
    double value = log1p(2 * Math.abs(x) / (1 - Math.abs(x))) / 2;
    return x < 0 ? -value : value;
  }

  /** log(1 + x). The quotient cancels the rounding error of the sum. */
  private static double log1p(double x) {
    double sum = 1 + x;
    return sum == 1 ? x : Math.abs(x) > 0.5 ? Math.log(sum) : Math.log(sum) * x / (sum - 1);
  }

  /** √(x² + y²), without overflow on the way. */
  public static double hypot(double x, double y) {
    double large = Math.max(Math.abs(x), Math.abs(y));
    if (large == 0 || Double.isInfinite(large)) {
      return large;
    }
    double ratio = Math.min(Math.abs(x), Math.abs(y)) / large;
    return large * Math.sqrt(1 + ratio * ratio);
  }

  /** The logarithm to base ten, exact at the powers of ten. */
  public static double log10(double x) {
    double logarithm = Math.log(x) / LOG_TEN;
    double whole = round(logarithm);
    return Math.abs(logarithm - whole) < 4e-16 * Math.abs(whole) ? whole : logarithm;
  }

  /** The nearest whole number; a half goes up, as in Math.round. */
  public static double round(double x) {
    double below = Math.floor(x);
    return x - below >= 0.5 ? below + 1 : below;
  }
}
