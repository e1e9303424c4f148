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
  private final double longestStep;
  private FollowingRun finerRun;
  private State checked;

  public SecondRun(Discretization original, State first) {
    this.original = original;
    refinement = original.refinement();
    State start = refinement.discretization().start(finer(first.grid()));
    finerRun = startFrom(start);
    longestStep = original.longestCheckStep(start);
    checked = first;
  }

  /** Sets out for the time of the checked run's next state. */
  public void follow(State next) {
    if (!next.grid().equals(checked.grid())) {
      finerRun = startFrom(finerRun.state().movedTo(finer(next.grid())));
    }
    // Equal parts of each step, so that a few sizes serve the whole run.
    int steps = next.steps() - checked.steps();
    double parts = Math.ceil((next.time() - checked.time()) / Math.max(1, steps) / longestStep);
    int count = steps * (int) Math.max(2, parts);
    if (refinement.takesOwnSteps()) {
      finerRun.aimWithin(next.time(), longestStep);
    } else if (refinement.discretization().equals(original)) {
      finerRun.aim(next.time(), count);
    } else {
      // Another method has its own limit of stability.
      finerRun.aimStably(next.time(), count);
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
    return Errors.inPictureBetween(original.problem(), original.frame(checked), finer)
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
