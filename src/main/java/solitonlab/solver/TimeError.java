package solitonlab.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import solitonlab.grid.Axis;
import solitonlab.grid.CellTransform;
import solitonlab.grid.Grid;
import solitonlab.grid.WaveSize;
import solitonlab.model.Stepper;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;

/**
 * Estimates the error that a step size leaves after a whole run, from a few steps against twice as
 * many halves. Several steps, because much of one step's error never piles up. Each Fourier mode's
 * error grows until it is as large as the mode itself, so that faint ripples which no step resolves
 * count only for their size.
 */
final class TimeError {
  private final Grid grid;
  private final int steps;
  private final CellTransform transform;

  TimeError(Grid grid, int steps) {
    this.steps = steps;
    this.grid = grid;
    List<Axis> even = new ArrayList<>();
    for (Axis axis : grid.axes()) {
      even.add(Axis.fourier(axis.side(), axis.size()));
    }
    transform = new CellTransform(Grid.of(even));
  }

  /** As a share of the solution's range. The stepper ends where it began. */
  double estimate(Stepper stepper, double time, double step, double duration) {
    double[][] start = Vectors.copyOf(stepper.values());
    repeat(stepper, time, step, steps);
    double[][] gaps = Vectors.copyOf(stepper.values());
    stepper.load(start);
    repeat(stepper, time, step / 2, 2 * steps);
    double repeats = duration / (steps * step) / (1 - Math.pow(0.5, stepper.order()));
    double largest = 0;
    for (int field = 0; field < start.length; field++) {
      Vectors.combine(gaps[field], 1, gaps[field], -1, stepper.values()[field]);
      largest =
          Math.max(largest, accumulated(spectrum(gaps[field]), spectrum(start[field]), repeats));
    }
    stepper.load(start);
    return largest / WaveSize.of(start);
  }

  /** The highest frequency of a mode whose height is more than a share of the solution's range. */
  double fastestFrequency(DoubleBinaryOperator frequency, double[][] fields, double share) {
    double least = share * WaveSize.of(fields) / 4;
    Axis y = grid.y();
    double fastest = 0;
    for (double[] field : fields) {
      double[] modes = spectrum(field);
      for (int mode = 0; mode < transform.modes(); mode++) {
        if (Math.abs(modes[2 * mode]) + Math.abs(modes[2 * mode + 1]) > least) {
          Grid even = transform.grid();
          double kx = even.x().wavenumber(mode % transform.columns());
          double ky = y == null ? 0 : even.axes().get(1).wavenumber(mode / transform.columns());
          fastest = Math.max(fastest, Math.abs(frequency.applyAsDouble(kx, ky)));
        }
      }
    }
    return fastest;
  }

  private static void repeat(Stepper stepper, double time, double step, int count) {
    for (int i = 0; i < count; i++) {
      stepper.step(time + i * step, step);
    }
  }

  private double accumulated(double[] errors, double[] modes, double repeats) {
    for (int i = 0; i < errors.length; i += 2) {
      double error = Math.abs(errors[i]) + Math.abs(errors[i + 1]);
      double size = Math.abs(modes[i]) + Math.abs(modes[i + 1]);
      double growth = error * repeats <= size ? repeats : Math.max(1, size / error);
      errors[i] *= growth;
      errors[i + 1] *= growth;
    }
    double[] values = new double[grid.size()];
    transform.inverse(errors, values);
    return Interval.spanning(values).magnitude();
  }

  private double[] spectrum(double[] values) {
    double[] spectrum = new double[transform.length()];
    transform.forward(grid.sample(values, grid.x().size(), grid.rows()), spectrum);
    return spectrum;
  }
}
