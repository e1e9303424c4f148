package solitonlab.model;

import java.util.List;
import solitonlab.grid.Grid;

/**
 * An optional part of a {@link Discretization}: it takes over a run that is under way. The run
 * comes from a discretization of the same model, domain and scheme, which may be this one.
 */
public interface Carrier {
  /** The grid to go on with. */
  Grid gridAfter(Discretization before, State state, List<Touch> touches);

  /** The state as this set-up has it after the touches: on that grid, or on a finer one. */
  State carry(Discretization before, State state, List<Touch> touches, Grid grid);

  /** What chooses the grids from now on. The old control serves a model that never refines. */
  default MeshControl meshControlAfter(MeshControl before) {
    return before;
  }

  /**
   * As {@link Diagnosis#warnings}, for a frame after a change. There are none if the model warns
   * only about its set-up.
   */
  default List<Warning> warningsAfterChange(Frame frame) {
    return List.of();
  }
}
