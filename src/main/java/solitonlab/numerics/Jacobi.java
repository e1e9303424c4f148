package solitonlab.numerics;

/** Jacobi's elliptic functions at one place. They take the parameter m, the modulus squared. */
public record Jacobi(double sn, double cn, double dn) {
  /** Each transformation squares the modulus, so this many reach 0 from any double below 1. */
  private static final int MOST_TRANSFORMATIONS = 16;

  public static Jacobi at(double x, double m) {
    if (m > 1) {
      double k = Math.sqrt(m);
      Jacobi reciprocal = at(k * x, 1 / m);
      return new Jacobi(reciprocal.sn / k, reciprocal.dn, reciprocal.cn);
    }
    return m == 1
        ? new Jacobi(Elementary.tanh(x), Elementary.sech(x), Elementary.sech(x))
        : descended(x, Math.sqrt(1 - m), MOST_TRANSFORMATIONS);
  }

  /** Landen's descending transformation, from the complementary modulus k' to (1-k')/(1+k'). */
  private static Jacobi descended(double x, double complement, int left) {
    if (left == 0 || Math.abs(1 - complement) < 1e-16) {
      return new Jacobi(Math.sin(x), Math.cos(x), 1);
    }
    double k = (1 - complement) / (1 + complement);
    Jacobi next = descended(x / (1 + k), 2 * Math.sqrt(complement) / (1 + complement), left - 1);
    double divisor = 1 + k * next.sn * next.sn;
    // 1 - k sn² = (1 - k) + k cn², which does not cancel where k is near 1.
    double dn = (2 * complement / (1 + complement) + k * next.cn * next.cn) / divisor;
    return new Jacobi((1 + k) * next.sn / divisor, next.cn * next.dn / divisor, dn);
  }
}
