package solitonlab.solver;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.model.State;

/**
 * A run that takes its own steps and yet has a frame at any time asked: a copy of the state just
 * before that time takes one shorter step, which the run itself never sees.
 */
public final class DenseOutput {
  /** The state is saved once the target is this many steps away, in case the step grows. */
  private static final int STEPS_OF_WARNING = 3;

  private final Simulation simulation;
  private State before;
  private @Nullable FollowingRun side;

  public DenseOutput(Simulation simulation) {
    this.simulation = simulation;
    simulation.remember();
    before = simulation.state();
  }

  /** As {@link Simulation#amend}. Times from that of the change on may then be asked for again. */
  public void amend(Change change) {
    if (simulation.amend(change)) {
      startAfresh();
    }
  }

  /** The run's own steps so far. */
  public int steps() {
    return simulation.steps();
  }

  public boolean hasReached(double time) {
    boolean changesFirst = simulation.isChangeDue() && simulation.time() <= time;
    return (simulation.time() >= time && !changesFirst) || simulation.finished();
  }

  /** Takes one of the run's own steps. Times must be asked for in rising order. */
  public void stepTowards(double time) {
    if (simulation.time() + STEPS_OF_WARNING * simulation.stepSize() >= time) {
      before = simulation.state();
    }
    simulation.step();
    if (simulation.justApplied() != null) {
      startAfresh();
    }
  }

  /** The solution at a time that has been reached. */
  public Frame frameAt(double time) {
    simulation.remember();
    if (simulation.time() <= time) {
      return simulation.frame();
    }
    if (side == null || !side.grid().equals(before.grid())) {
      side = new FollowingRun(simulation.discretization(), before);
    } else {
      side.load(before);
    }
    side.aimWithin(time, simulation.stepSize());
    while (!side.hasArrived()) {
      side.step();
    }
    return simulation.discretization().frame(side.state());
  }

  private void startAfresh() {
    before = simulation.state();
    side = null;
  }
}
