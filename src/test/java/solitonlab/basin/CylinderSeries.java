package solitonlab.basin;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** MacCamy and Fuchs' series for a plane wave that meets an upright cylinder. */
final class CylinderSeries {
  private static final int TERMS = 30;
  private static final int POINTS = 2000;

  private final double wavenumber;

  /** J'/H' at the cylinder, by order. */
  private final double[][] shares = new double[TERMS][];

  CylinderSeries(double wavenumber, double radius) {
    this.wavenumber = wavenumber;
    double z = wavenumber * radius;
    for (int n = 0; n < TERMS; n++) {
      double j = n / z * besselJ(n, z) - besselJ(n + 1, z);
      double y = n / z * besselY(n, z) - besselY(n + 1, z);
      shares[n] = new double[] {j * j / (j * j + y * y), -j * y / (j * j + y * y)};
    }
  }

  /** As a share of the incoming one, at a place counted from the cylinder's centre. */
  double height(double x, double y) {
    double z = wavenumber * Math.hypot(x, y);
    double real = Math.cos(wavenumber * x);
    double imaginary = Math.sin(wavenumber * x);
    for (int n = 0; n < TERMS / 2; n++) {
      double weight = (n == 0 ? 1 : 2) * Math.cos(n * Math.atan2(y, x));
      double j = besselJ(n, z);
      double second = besselY(n, z);
      double a = shares[n][0] * j - shares[n][1] * second;
      double b = shares[n][0] * second + shares[n][1] * j;
      double turn = n * Math.PI / 2;
      real -= weight * (a * Math.cos(turn) - b * Math.sin(turn));
      imaginary -= weight * (a * Math.sin(turn) + b * Math.cos(turn));
    }
    return Math.hypot(real, imaginary);
  }

  /** By Bessel's integral. */
  private static double besselJ(int n, double z) {
    return integral(Math.PI, angle -> Math.cos(n * angle - z * Math.sin(angle))) / Math.PI;
  }

  /** By Schläfli's integrals. */
  private static double besselY(int n, double z) {
    return (integral(Math.PI, angle -> Math.sin(z * Math.sin(angle) - n * angle))
            - integral(
                6,
                t ->
                    (Math.exp(n * t) + (n % 2 == 0 ? 1 : -1) * Math.exp(-n * t))
                        * Math.exp(-z * Math.sinh(t))))
        / Math.PI;
  }

  private static double integral(double to, DoubleUnaryOperator function) {
    return IntStream.range(0, POINTS)
            .mapToDouble(i -> function.applyAsDouble(to * (i + 0.5) / POINTS))
            .sum()
        * to
        / POINTS;
  }
}
