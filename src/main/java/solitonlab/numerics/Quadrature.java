package solitonlab.numerics;

import java.util.function.DoubleUnaryOperator;

/** A rule for integrals over [0, 1]. */
public record Quadrature(double[] points, double[] weights) {
  private static final int NEWTON_STEPS = 8;

  /** Exact up to degree 2 count - 1. Its points are the roots of P_count. */
  public static Quadrature gauss(int count) {
    double[] points = new double[count];
    double[] weights = new double[count];
    for (int i = 0; i < count; i++) {
      double x = -Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
      for (int step = 0; step < NEWTON_STEPS; step++) {
        x -= legendre(count, x) / legendreSlope(count, x);
      }
      points[i] = (1 + x) / 2;
      weights[i] = 1 / ((1 - x * x) * legendreSlope(count, x) * legendreSlope(count, x));
    }
    return new Quadrature(points, weights);
  }

  /** Both ends, and between them the roots of P_n', for n = count - 1. */
  public static Quadrature lobatto(int count) {
    int n = count - 1;
    double[] points = new double[count];
    double[] weights = new double[count];
    for (int i = 0; i < count; i++) {
      double x = -Math.cos(Math.PI * i / n);
      for (int step = 0; step < NEWTON_STEPS; step++) {
        x -= (x * legendre(n, x) - legendre(n - 1, x)) / (count * legendre(n, x));
      }
      points[i] = (1 + x) / 2;
      weights[i] = 1 / (n * count * legendre(n, x) * legendre(n, x));
    }
    return new Quadrature(points, weights);
  }

  public double integrate(DoubleUnaryOperator function, double from, double to) {
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      sum += weights[i] * function.applyAsDouble(from + (to - from) * points[i]);
    }
    return sum * (to - from);
  }

  /** Legendre's polynomial P_degree on [-1, 1]. */
  public static double legendre(int degree, double x) {
    double before = 0;
    double value = 1;
    for (int n = 0; n < degree; n++) {
      double next = ((2 * n + 1) * x * value - n * before) / (n + 1);
      before = value;
      value = next;
    }
    return value;
  }

  private static double legendreSlope(int degree, double x) {
    return degree * (x * legendre(degree, x) - legendre(degree - 1, x)) / (x * x - 1);
  }
}
