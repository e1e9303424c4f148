package solitonlab.pipe;

import solitonlab.grid.Axis;
import solitonlab.model.State;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;

/**
 * Linear elements with a lumped mass, and the three-stage Runge-Kutta method for linear problems.
 */
final class PipeStepper implements Stepper {
  private final Axis axis;
  private final double speed;
  private double[][] values;

  PipeStepper(State state, double speed) {
    this.speed = speed;
    axis = state.grid().x();
    values = Vectors.copyOf(state.values());
  }

  @Override
  public void load(double[][] start) {
    values = Vectors.copyOf(start);
  }

  @Override
  public double[][] values() {
    return values;
  }

  @Override
  public void step(double time, double size) {
    double[][] stage = values;
    for (int divisor = 3; divisor >= 1; divisor--) {
      stage = advanced(stage, size / divisor);
    }
    values = stage;
  }

  /** The values, moved for a time at the rates of a stage. */
  private double[][] advanced(double[][] stage, double time) {
    double[][] next = Vectors.copyOf(values);
    int last = axis.size() - 1;
    for (int i = 0; i <= last; i++) {
      int left = Math.max(0, i - 1);
      int right = Math.min(last, i + 1);
      double factor = time * speed / (2 * axis.weight(i));
      next[0][i] -= factor * (stage[1][right] - stage[1][left]);
      next[1][i] -= i == 0 || i == last ? 0 : factor * (stage[0][right] - stage[0][left]);
    }
    return next;
  }

  @Override
  public double stableStep() {
    return axis.cellWidth(0) / speed;
  }

  @Override
  public int order() {
    return 3;
  }
}
