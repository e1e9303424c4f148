package solitonlab.worker.jobs;

import java.util.Arrays;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;

/**
 * Fourier modes with an integrating factor and classical Runge-Kutta steps. It shares neither code
 * nor its steps with the product.
 */
final class IndependentSolver {
  private final SweepProblem problem;
  private final int points;
  private final double[] cosines;
  private final double[] sines;

  private IndependentSolver(SweepProblem problem, int points) {
    this.problem = problem;
    this.points = points;
    cosines = new double[points];
    sines = new double[points];
    Arrays.setAll(cosines, i -> Math.cos(2 * Math.PI * i / points));
    Arrays.setAll(sines, i -> Math.sin(2 * Math.PI * i / points));
  }

  /** Each field at the end, with the steps doubled until that changes it by less than 1e-4. */
  static double[][] solve(SweepProblem problem, int points) {
    IndependentSolver solver = new IndependentSolver(problem, points);
    double[][] coarse = solver.run(1000);
    for (int steps = 2003; steps < 1_000_000; steps = 2 * steps + 1) {
      double[][] fine = solver.run(steps);
      if (error(coarse, fine) < 1e-4) {
        return fine;
      }
      coarse = fine;
    }
    throw new IllegalStateException("No reference for " + problem.link());
  }

  /** The largest gap in any field, as a share of that field's range. */
  static double error(double[][] fields, double[][] truths) {
    double largest = 0;
    for (int field = 0; field < truths.length; field++) {
      double range = Interval.spanning(truths[field]).length();
      largest = Math.max(largest, Vectors.distance(fields[field], truths[field]) / range);
    }
    return largest;
  }

  /** Both fields obey the same linear terms, so they travel as one complex field u + iv. */
  private double[][] run(int steps) {
    double dt = problem.end() / steps;
    double[][] half = new double[2][points];
    double[][] w = new double[2][points];
    for (int i = 0; i < points; i++) {
      double k = wavenumber(i);
      double inertia = 1 + problem.mu() * k * k;
      double decay = Math.exp(-problem.nu() * k * k / inertia * dt / 2);
      double angle = (problem.eps() - problem.beta() * k * k) * k * k * k / inertia * dt / 2;
      half[0][i] = decay * Math.cos(angle);
      half[1][i] = decay * Math.sin(angle);
      double x = SweepProblem.LENGTH * ((double) i / points - 0.5);
      w[0][i] = problem.u().at(x);
      w[1][i] = problem.v().at(x);
    }
    transform(w, -1);
    for (int step = 0; step < steps; step++) {
      double[][] a = turned(half, rate(w));
      double[][] middle = turned(half, w);
      double[][] b = rate(plus(middle, dt / 2, a));
      double[][] c = rate(plus(middle, dt / 2, b));
      double[][] d = rate(turned(half, plus(middle, dt, c)));
      w = plus(turned(half, plus(plus(middle, dt / 6, a), dt / 3, plus(b, 1, c))), dt / 6, d);
    }
    transform(w, 1);
    return problem.isPair() ? w : new double[][] {w[0]};
  }

  private double wavenumber(int i) {
    return 2 * i == points
        ? 0
        : 2 * Math.PI / SweepProblem.LENGTH * (2 * i < points ? i : i - points);
  }

  private double[][] rate(double[][] modes) {
    double[][] w = {modes[0].clone(), modes[1].clone()};
    transform(w, 1);
    for (int i = 0; i < points; i++) {
      double u = w[0][i];
      double v = problem.isPair() ? w[1][i] : 0;
      w[0][i] = problem.square() * u * u + v * v / 2;
      w[1][i] = u * v;
    }
    transform(w, -1);
    for (int i = 0; i < points; i++) {
      double k = wavenumber(i);
      double factor = k / (1 + problem.mu() * k * k);
      double re = w[0][i];
      w[0][i] = factor * w[1][i];
      w[1][i] = -factor * re;
    }
    return w;
  }

  private double[][] plus(double[][] a, double weight, double[][] b) {
    double[][] sum = new double[2][points];
    for (int i = 0; i < points; i++) {
      sum[0][i] = a[0][i] + weight * b[0][i];
      sum[1][i] = a[1][i] + weight * b[1][i];
    }
    return sum;
  }

  private double[][] turned(double[][] a, double[][] b) {
    double[][] product = new double[2][points];
    for (int i = 0; i < points; i++) {
      product[0][i] = a[0][i] * b[0][i] - a[1][i] * b[1][i];
      product[1][i] = a[0][i] * b[1][i] + a[1][i] * b[0][i];
    }
    return product;
  }

  /** Radix 2, in place: to the modes with sign -1, and back with +1. */
  private void transform(double[][] z, int sign) {
    int shift = Integer.numberOfLeadingZeros(points) + 1;
    double scale = sign < 0 ? 1.0 / points : 1;
    for (double[] part : z) {
      for (int i = 0; i < points; i++) {
        int j = Integer.reverse(i) >>> shift;
        if (j >= i) {
          double kept = part[i];
          part[i] = scale * part[j];
          part[j] = scale * kept;
        }
      }
    }
    double[] re = z[0];
    double[] im = z[1];
    for (int span = 1; span < points; span *= 2) {
      int stride = points / (2 * span);
      for (int k = 0; k < span; k++) {
        double cos = cosines[k * stride];
        double sin = sign * sines[k * stride];
        for (int i = k; i < points; i += 2 * span) {
          double a = cos * re[i + span] - sin * im[i + span];
          double b = cos * im[i + span] + sin * re[i + span];
          re[i + span] = re[i] - a;
          im[i + span] = im[i] - b;
          re[i] += a;
          im[i] += b;
        }
      }
    }
  }
}
