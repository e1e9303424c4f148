package solitonlab.model;

import solitonlab.grid.Grid;

/**
 * All that a run needs to go on. Only its model knows what the values are, and its grid may reach
 * beyond the domain: others see the {@link Frame} that the model makes of it.
 */
public record State(double time, int steps, Grid grid, double[][] values) {
  /** The same functions on another grid. This suits a state whose values are all at the nodes. */
  public State movedTo(Grid target) {
    double[][] moved = new double[values.length][];
    for (int row = 0; row < moved.length; row++) {
      moved[row] = grid.transfer(values[row], target);
    }
    return new State(time, steps, target, moved);
  }

  /** The start of a model whose state is its fields at the nodes. */
  public static State ofFields(Problem problem, Grid grid) {
    return new State(problem.start(), 0, grid, problem.initialValues(grid));
  }

  /** The frame of such a model. */
  public Frame asFrame() {
    return new Frame(time, steps, grid, values);
  }
}
