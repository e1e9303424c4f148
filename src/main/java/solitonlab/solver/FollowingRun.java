package solitonlab.solver;

import solitonlab.grid.Grid;
import solitonlab.kdv.Steppers;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.Frame;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;

/** A solution that is carried to given times in equal steps, to meet another run's frames. */
public final class FollowingRun {
  private final Grid grid;
  private final Stepper stepper;
  private double time;
  private double size;
  private int steps;
  private int left;

  public FollowingRun(Equation equation, SchemeSettings settings, Frame start) {
    grid = start.grid();
    stepper = Steppers.of(equation, grid, start.fields(), settings);
    time = start.time();
    steps = start.steps();
  }

  public Grid grid() {
    return grid;
  }

  /** Starts again from a frame on the same grid. */
  public void load(Frame start) {
    stepper.load(start.fields());
    time = start.time();
    steps = start.steps();
  }

  public void aim(double target, int count) {
    double wanted = (target - time) / count;
    // A size that differs only by rounding would cost a new factorisation.
    size = Math.abs(wanted - size) <= 1e-11 * size ? size : wanted;
    left = target > time ? count : 0;
    time = target;
  }

  /** Aims with the fewest steps that are no longer than this, nor than stability allows. */
  public void aimWithin(double target, double longest) {
    double count = Math.ceil((target - time) / Math.min(longest, stepper.stableStep()));
    aim(target, count > 1 ? (int) Math.min(count, Integer.MAX_VALUE) : 1);
  }

  public boolean hasArrived() {
    return left == 0;
  }

  public void step() {
    stepper.step(size);
    steps++;
    left--;
  }

  /** The state on arrival. */
  public Frame frame() {
    return new Frame(time, steps, grid, Vectors.copyOf(stepper.values()));
  }
}
