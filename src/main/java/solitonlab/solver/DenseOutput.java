package solitonlab.solver;

import org.jspecify.annotations.Nullable;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.Frame;
import solitonlab.model.Problem;

/**
 * A run that takes its own steps and yet has a frame at any time asked: a copy of the state just
 * before that time takes one shorter step, which the run itself never sees.
 */
public final class DenseOutput {
  /** The state is saved once the target is this many steps away, in case the step grows. */
  private static final int STEPS_OF_WARNING = 3;

  private final Equation equation;
  private final SchemeSettings settings;
  private final Simulation simulation;
  private Frame before;
  private @Nullable FollowingRun side;

  public DenseOutput(Problem problem, SchemeSettings settings) {
    this.settings = settings;
    equation = problem.equation();
    simulation = new Simulation(problem, settings);
    before = simulation.frame();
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
      before = simulation.frame();
    }
    simulation.step();
  }

  /** The solution at a time that has been reached. */
  public Frame frameAt(double time) {
    if (simulation.time() <= time) {
      return simulation.frame();
    }
    if (side == null || !side.grid().equals(before.grid())) {
      side = new FollowingRun(equation, settings, before);
    } else {
      side.load(before);
    }
    side.aimWithin(time, simulation.stepSize());
    while (!side.hasArrived()) {
      side.step();
    }
    return side.frame();
  }
}
