package solitonlab.ui.state;

import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.model.Discretization;
import solitonlab.model.Refinement;

/** What the badge's check of a run on a grid would take. */
public record CheckCost(Discretization run, Grid grid) {
  /** A costly check of a finite run on more nodes would take minutes. */
  private static final int MOST_NODES_UNASKED = 20_000;

  /** Whether it is so slow that it waits until the user asks for it. */
  public boolean isOnRequest() {
    return run.refinement().isCostly()
        && (!Double.isFinite(run.problem().end()) || grid.size() > MOST_NODES_UNASKED);
  }

  /** Whether it takes no more memory than a run may without a question. */
  public boolean fits() {
    return repeatBytes() + finerBytes() <= MemoryGate.LIMIT_BYTES;
  }

  double repeatBytes() {
    return run.bytesPerNode() * grid.size();
  }

  double finerBytes() {
    Refinement refinement = run.refinement();
    double bytes = refinement.discretization().bytesPerNode();
    for (Axis axis : grid.axes()) {
      bytes *= refinement.finer().apply(axis).size();
    }
    return bytes;
  }
}
