package solitonlab.tank.sweep;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Polyline;
import solitonlab.numerics.Vectors;

/**
 * Smooth waves by central differences, on a domain so long that nothing returns from an open end.
 * With the kinetic energy E = ½ ∫ h (u² + w₁²/3 + w₂²/4), hK = δE/δu, and w = w₂ - h u_x,
 *
 * <pre>h_t + (hu)_x = 0      K_t + (uK - u²/2 - w²/2 + η)_x = fall - drag · u|u| / h^(4/3)</pre>
 *
 * K passes smoothly through a jump in the bed's speed. A state holds h in the cells, at odd
 * indices, and K on the faces, at even ones.
 */
final class StaggeredSolver {
  private final Flume flume;
  private final double dispersion;
  private final DoubleBinaryOperator bottom;
  private final double[] x;
  private final int last;
  private final double[] bed;
  private final double[] bedSpeed;

  /** A long wave crosses each cell in the same time. One face is at x = 0, for a step. */
  private StaggeredSolver(Flume flume, boolean dispersive, double cellTime) {
    this.flume = flume;
    dispersion = dispersive ? 1 : 0;
    bottom = flume.function(flume.bottom);
    double[] left = faces(flume.from, flume.leftOpen, -cellTime);
    double[] right = faces(flume.to, flume.rightOpen, cellTime);
    double[] faces =
        DoubleStream.concat(Arrays.stream(left).skip(1), Arrays.stream(right)).sorted().toArray();
    last = 2 * faces.length - 2;
    x = new double[last + 1];
    Arrays.setAll(x, i -> (faces[i / 2] + faces[(i + 1) / 2]) / 2);
    bed = Arrays.stream(x).map(at -> bottom.applyAsDouble(at, 0)).toArray();
    bedSpeed = new double[x.length];
  }

  static Truth solve(Flume flume, boolean dispersive, double cellTime) {
    double refined = cellTime / Integer.getInteger("tank.finer", 1);
    int steps = (int) Math.ceil(flume.duration * (1 + Math.abs(flume.current)) / refined);
    return new StaggeredSolver(flume, dispersive, refined).run(steps);
  }

  private double[] faces(double end, boolean open, double cellTime) {
    double reach = (1.1 + Math.abs(flume.current)) * flume.duration;
    double far = end + (open ? Math.copySign(reach * speed(end), cellTime) : 0);
    double[] faces =
        DoubleStream.iterate(
                0,
                at -> Math.abs(at) <= Math.abs(far),
                at -> at + cellTime * speed(at + 1e-9 * cellTime))
            .toArray();
    return Arrays.stream(faces)
        .map(at -> at == 0 ? 0 : at * far / faces[faces.length - 1])
        .toArray();
  }

  private double speed(double at) {
    return Math.sqrt(-bottom.applyAsDouble(at, 0));
  }

  private Truth run(int steps) {
    double[] state = start();
    double height = Interval.spanning(surface(state)).magnitude();
    double dt = flume.duration / steps;
    for (int step = 1; step <= steps; step++) {
      for (int i = 0; i <= last && flume.bottom.contains("t/s"); i++) {
        bedSpeed[i] = (bottom.applyAsDouble(x[i], step * dt) - bed[i]) / dt;
      }
      // Runge and Kutta's classical stages, with the bed at each stage's time.
      double[] first = rates(state);
      moveBed(dt / 2);
      double[] second = rates(sum(state, dt / 2, first));
      double[] third = rates(sum(state, dt / 2, second));
      moveBed(dt / 2);
      double[] fourth = rates(sum(state, dt, third));
      state = sum(state, dt / 6, sum(sum(first, 1, fourth), 2, sum(second, 1, third)));
    }
    double[] surface = surface(state);
    return new Truth(
        Math.max(height, Interval.spanning(surface).magnitude()),
        at -> Polyline.interpolate(x, surface, at));
  }

  /** What the paddle will send in is a long linear wave on its way to the left end. */
  private double[] start() {
    DoubleBinaryOperator wave = flume.function(flume.wave);
    DoubleBinaryOperator paddle = flume.function(flume.paddle.isEmpty() ? "0" : flume.paddle);
    double[] state = new double[x.length];
    double[] u = new double[x.length];
    for (int i = 0; i <= last; i++) {
      double arrival = (flume.from - x[i]) / speed(flume.from);
      double eta = wave.applyAsDouble(x[i], 0) + paddle.applyAsDouble(0, arrival);
      state[i] = eta - bed[i];
      u[i] = flume.current + (flume.sentRight || !flume.paddle.isEmpty() ? eta / speed(x[i]) : 0);
    }
    double[][] rows = momentum(state);
    for (int i = 2; i < last; i += 2) {
      state[i] =
          (rows[0][i] * u[i - 2] + rows[1][i] * u[i] + rows[0][i + 2] * u[i + 2]) / mass(state, i);
    }
    state[0] = flume.current;
    state[last] = flume.current;
    return state;
  }

  /** ∂E/∂u on face i is coupling[i] u[i-2] + diagonal[i] u[i] + coupling[i+2] u[i+2] + lift[i]. */
  private double[][] momentum(double[] state) {
    double[] coupling = new double[x.length];
    double[] diagonal = new double[x.length];
    double[] lift = new double[x.length];
    for (int i = 1; i < last; i += 2) {
      double dx = x[i + 1] - x[i - 1];
      double weight = dispersion * state[i] * dx;
      // w₂ = b_t + tilt (u_left + u_right), and w₁ = left u_left + right u_right - 3b_t/2
      double tilt = (bed[i + 1] - bed[i - 1]) / dx / 2;
      double left = -state[i] / dx - 1.5 * tilt;
      double right = state[i] / dx - 1.5 * tilt;
      coupling[i + 1] = weight * (left * right / 3 + tilt * tilt / 4);
      diagonal[i - 1] += weight * (left * left / 3 + tilt * tilt / 4);
      diagonal[i + 1] =
          weight * (right * right / 3 + tilt * tilt / 4) + (i + 1 < last ? mass(state, i + 1) : 0);
      lift[i - 1] += weight * bedSpeed[i] * (tilt / 4 - left / 2);
      lift[i + 1] = weight * bedSpeed[i] * (tilt / 4 - right / 2);
    }
    return new double[][] {coupling, diagonal, lift};
  }

  /** Thomas's elimination. On the two outer faces u = K. */
  private double[] velocity(double[] state) {
    double[][] rows = momentum(state);
    double[] u = state.clone();
    double[] ratio = new double[x.length];
    for (int i = 2; i < last; i += 2) {
      double pivot = rows[1][i] - rows[0][i] * ratio[i - 2];
      ratio[i] = rows[0][i + 2] / pivot;
      u[i] = (mass(state, i) * state[i] - rows[2][i] - rows[0][i] * u[i - 2]) / pivot;
    }
    for (int i = last - 2; i > 0; i -= 2) {
      u[i] -= ratio[i] * u[i + 2];
    }
    return u;
  }

  private double[] rates(double[] state) {
    double[] u = velocity(state);
    double[] flux = new double[x.length];
    for (int i = 0; i <= last; i += 2) {
      flux[i] = u[i] * faceDepth(state, i);
    }
    for (int i = 1; i < last; i += 2) {
      double slopes =
          (u[i - 1] + u[i + 1]) / 2 * (bed[i + 1] - bed[i - 1]) - state[i] * (u[i + 1] - u[i - 1]);
      double w = dispersion * (bedSpeed[i] + slopes / (x[i + 1] - x[i - 1]));
      double carried =
          u[i - 1] * (state[i - 1] - u[i - 1] / 2) + u[i + 1] * (state[i + 1] - u[i + 1] / 2);
      flux[i] = (carried - w * w) / 2 + state[i] + bed[i];
    }
    double[] rates = new double[x.length];
    for (int i = 1; i < last; i++) {
      rates[i] = (flux[i - 1] - flux[i + 1]) / (x[i + 1] - x[i - 1]);
    }
    for (int i = 0; i <= last && flume.drag > 0; i += 2) {
      rates[i] +=
          flume.fall - flume.drag * u[i] * Math.abs(u[i]) / Math.pow(faceDepth(state, i), 4.0 / 3);
    }
    return rates;
  }

  /** The harmonic mean, since at a step hu is continuous and u is not. */
  private double faceDepth(double[] state, int i) {
    if (i == 0 || i == last) {
      return state[i == 0 ? 1 : last - 1];
    }
    return (x[i + 1] - x[i - 1])
        / ((x[i] - x[i - 1]) / state[i - 1] + (x[i + 1] - x[i]) / state[i + 1]);
  }

  private double mass(double[] state, int face) {
    return faceDepth(state, face) * (x[face + 1] - x[face - 1]);
  }

  /** At a step the surface has a corner: its slopes are as the inverses of the depths. */
  private double[] surface(double[] state) {
    double[] eta = sum(state, 1, bed);
    for (int i = 0; i <= last; i += 2) {
      int left = Math.max(1, i - 1);
      int right = Math.min(last - 1, i + 1);
      double odds =
          state[right] / state[left] * (x[left + 1] - x[left]) / (x[right + 1] - x[right]);
      eta[i] = (eta[left] + odds * eta[right]) / (1 + odds);
    }
    return eta;
  }

  private void moveBed(double time) {
    Arrays.setAll(bed, i -> bed[i] + time * bedSpeed[i]);
  }

  private static double[] sum(double[] base, double factor, double[] added) {
    double[] result = new double[base.length];
    Vectors.combine(result, 1, base, factor, added);
    return result;
  }
}
