package solitonlab.analysis.accuracy;

import java.util.ArrayList;
import java.util.List;
import solitonlab.analysis.measure.Errors;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Refinement;
import solitonlab.model.State;
import solitonlab.solver.FollowingRun;

/** Estimates a run's error from a finer one that starts from the same formulas. */
public final class SecondRun {
  /** Past this the finer run would not fit a browser's memory. */
  public static final int MOST_NODES = 512 * 512;

  private final Discretization original;
  private final Refinement refinement;
  private FollowingRun finerRun;
  private State checked;

  public SecondRun(Discretization original, State first) {
    this.original = original;
    refinement = original.refinement();
    finerRun = startFrom(refinement.discretization().start(finer(first.grid())));
    checked = first;
  }

  /** Sets out for the time of the checked run's next state. */
  public void follow(State next) {
    if (!next.grid().equals(checked.grid())) {
      finerRun = startFrom(finerRun.state().movedTo(finer(next.grid())));
    }
    if (refinement.takesOwnSteps()) {
      finerRun.aimWithin(next.time(), Double.POSITIVE_INFINITY);
    } else {
      finerRun.aim(next.time(), 2 * (next.steps() - checked.steps()));
    }
    checked = next;
  }

  public boolean hasArrived() {
    return finerRun.hasArrived();
  }

  public void step() {
    finerRun.step();
  }

  /** The error of the state last followed, once the finer run has arrived. */
  public double estimate() {
    Frame finer = refinement.discretization().frame(finerRun.state());
    return Errors.between(original.problem(), original.frame(checked), finer)
        / (1 - refinement.keptError());
  }

  private FollowingRun startFrom(State state) {
    return new FollowingRun(refinement.discretization(), state);
  }

  private Grid finer(Grid grid) {
    List<Axis> axes = new ArrayList<>();
    for (Axis axis : grid.axes()) {
      axes.add(refinement.finer().apply(axis));
    }
    return Grid.of(axes);
  }
}
