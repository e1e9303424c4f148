package solitonlab.model;

import solitonlab.grid.Grid;

/**
 * The solution at the end of a step.
 *
 * @param fields the values of each of the problem's fields at the grid's nodes
 * @param tallies what the model has kept count of since the start, in an order of its own
 * @param movingFields how many fields are new in nearly every frame, and so take memory in each
 */
public record Frame(
    double time, int steps, Grid grid, double[][] fields, double[] tallies, int movingFields) {
  public Frame(double time, int steps, Grid grid, double[][] fields, double[] tallies) {
    this(time, steps, grid, fields, tallies, fields.length);
  }

  public Frame(double time, int steps, Grid grid, double[][] fields) {
    this(time, steps, grid, fields, new double[0]);
  }
}
