package solitonlab.solver;

import solitonlab.grid.Grid;
import solitonlab.model.Discretization;
import solitonlab.model.State;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;

/** A run that is carried to given times in equal steps, to meet another run's frames. */
public final class FollowingRun {
  /** A run that needs this many times the steps asked for is blowing up, and is not waited for. */
  private static final double MOST_EXTRA = 1000;

  private final Grid grid;
  private final Stepper stepper;
  private double target;
  private double size;
  private int steps;
  private int left;

  /** The longest step, for a run that minds its own stability; otherwise NaN. */
  private double longest = Double.NaN;

  public FollowingRun(Discretization discretization, State start) {
    grid = start.grid();
    stepper = discretization.stepper(start);
    target = start.time();
    steps = start.steps();
  }

  public Grid grid() {
    return grid;
  }

  /** Starts again from a state on the same grid. */
  public void load(State start) {
    stepper.load(start.values());
    target = start.time();
    steps = start.steps();
  }

  /** Sets out from the last target for the next, in so many steps. */
  public void aim(double next, int count) {
    longest = Double.NaN;
    divide(next - target, count);
    target = next;
  }

  /** Sets out with the fewest steps that are no longer than this, nor than stability allows. */
  public void aimWithin(double next, double longestStep) {
    longest = longestStep;
    divideStably(next - target);
    target = next;
  }

  /** Sets out in so many steps, or in more if stability now asks for them. */
  public void aimStably(double next, int count) {
    double needed = Math.ceil((next - target) / stepper.stableStep());
    aim(next, needed > count ? (int) Math.min(needed, MOST_EXTRA * count) : count);
  }

  public boolean hasArrived() {
    return left == 0;
  }

  public void step() {
    stepper.step(target - left * size, size);
    steps++;
    left--;
    if (left > 0 && !Double.isNaN(longest) && size > stepper.stableStep()) {
      divideStably(left * size);
    }
  }

  /** The state on arrival. */
  public State state() {
    return new State(target, steps, grid, Vectors.copyOf(stepper.values()));
  }

  private void divideStably(double duration) {
    double count = Math.ceil(duration / Math.min(longest, stepper.stableStep()));
    divide(duration, count > 1 ? (int) Math.min(count, Integer.MAX_VALUE) : 1);
  }

  private void divide(double duration, int count) {
    double wanted = duration / count;
    // A size that differs only by rounding would cost a new factorisation.
    size = Math.abs(wanted - size) <= 1e-11 * size ? size : wanted;
    left = duration > 0 ? count : 0;
  }
}
