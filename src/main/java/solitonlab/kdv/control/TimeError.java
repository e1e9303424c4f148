package solitonlab.kdv.control;

import java.util.function.DoubleBinaryOperator;
import solitonlab.grid.Grid;
import solitonlab.grid.WaveSize;
import solitonlab.kdv.space.EvenModes;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;

/**
 * Estimates the error that a step size leaves after a whole run, by comparing some steps with twice
 * as many of half the size. More than one step may be compared, because much of a single step's
 * error cancels later. Each Fourier mode's error is taken to grow until it is as large as the mode
 * itself, so faint ripples that no step resolves count only for their size.
 */
final class TimeError {
  private final int steps;
  private final EvenModes even;

  TimeError(Grid grid, int steps) {
    this.steps = steps;
    even = new EvenModes(grid);
  }

  /** As a share of each field's range. The stepper ends where it began. */
  double estimate(Stepper stepper, double time, double step, double duration) {
    double[][] start = Vectors.copyOf(stepper.values());
    repeat(stepper, time, step, steps);
    double[][] gaps = Vectors.copyOf(stepper.values());
    stepper.load(start);
    repeat(stepper, time, step / 2, 2 * steps);
    double repeats = duration / (steps * step) / (1 - Math.pow(0.5, stepper.order()));
    // A field that starts level has a range only after some steps.
    double[] sizes = WaveSize.ofEach(stepper.values());
    double largest = 0;
    for (int field = 0; field < start.length; field++) {
      Vectors.combine(gaps[field], 1, gaps[field], -1, stepper.values()[field]);
      double error = accumulated(even.spectrum(gaps[field]), even.spectrum(start[field]), repeats);
      largest = Math.max(largest, error / sizes[field]);
    }
    stepper.load(start);
    return largest;
  }

  /** The highest frequency of a mode whose height is more than a share of its field's range. */
  double fastestFrequency(DoubleBinaryOperator frequency, double[][] fields, double share) {
    double[] sizes = WaveSize.ofEach(fields);
    double fastest = 0;
    for (int field = 0; field < sizes.length; field++) {
      double least = share * sizes[field] / 4;
      double[] modes = even.spectrum(fields[field]);
      for (int mode = 0; mode < even.count(); mode++) {
        if (Math.abs(modes[2 * mode]) + Math.abs(modes[2 * mode + 1]) > least) {
          double kx = even.wavenumber(mode, 0);
          double ky = even.wavenumber(mode, 1);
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
    return even.peak(errors);
  }
}
