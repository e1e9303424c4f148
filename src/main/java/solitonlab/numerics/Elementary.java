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
