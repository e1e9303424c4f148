package solitonlab.model;

import solitonlab.grid.Grid;

/** Tells, after each step of one run, whether the solution has run away. */
@FunctionalInterface
public interface BlowUpWatch {
  boolean hasBlownUp(Grid grid, double[][] values);
}
