package solitonlab.model;

import solitonlab.grid.Grid;

/** Chooses the grids of one run. */
@FunctionalInterface
public interface MeshControl {
  Grid initial();

  /** A finer grid if the state has outgrown its own, and otherwise the same. */
  default Grid refined(State state) {
    return state.grid();
  }
}
