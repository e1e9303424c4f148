package solitonlab.solver;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.State;

/**
 * A run that takes its own steps and yet has a frame at any time asked: a copy of the state just
 * before that time takes one shorter step, which the run itself never sees.
 */
public final class DenseOutput {
  /** The state is saved once the target is this many steps away, in case the step grows. */
  private static final int STEPS_OF_WARNING = 3;

  private final Discretization discretization;
  private final Simulation simulation;
  private State before;
  private @Nullable FollowingRun side;

  public DenseOutput(Discretization discretization) {
    this.discretization = discretization;
    simulation = new Simulation(discretization);
    before = simulation.state();
  }

  /** The run's own steps so far. */
  public int steps() {
    return simulation.steps();
  }

  public boolean hasReached(double time) {
    return simulation.time() >= time || simulation.finished();
  }

  /** One of the run's own steps. Times must be asked for in rising order. */
  public void stepTowards(double time) {
    if (simulation.time() + STEPS_OF_WARNING * simulation.stepSize() >= time) {
      before = simulation.state();
    }
    simulation.step();
  }

  /** The solution at a time that has been reached. */
  public Frame frameAt(double time) {
    if (simulation.time() <= time) {
      return simulation.frame();
    }
    if (side == null || !side.grid().equals(before.grid())) {
      side = new FollowingRun(discretization, before);
    } else {
      side.load(before);
    }
    side.aimWithin(time, simulation.stepSize());
    while (!side.hasArrived()) {
      side.step();
    }
    return discretization.frame(side.state());
  }
}
