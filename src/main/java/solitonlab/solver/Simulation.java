package solitonlab.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Grid;
import solitonlab.model.BlowUpWatch;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.MeshControl;
import solitonlab.model.Problem;
import solitonlab.model.State;
import solitonlab.model.StepControl;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** One run of a problem, a step at a time. Nothing in it depends on when its frames are taken. */
public final class Simulation {
  private static final int STEPS_BETWEEN_REFINEMENTS = 8;

  /** A step that has shrunk to this share of the first one means that the wave is collapsing. */
  private static final double COLLAPSE = 1e-4;

  /** Years of work, even on the smallest mesh. */
  private static final double MOST_STEPS = 1e14;

  private final Problem problem;
  private final Discretization discretization;
  private final MeshControl meshControl;
  private final BlowUpWatch watch;
  private final double horizon;
  private Grid grid;
  private @Nullable Engine engine;

  /** The last good state. */
  private double[][] values;

  private double time;
  private int steps;
  private double stepSize;
  private double firstStep;

  /**
   * Time is counted in whole steps since the size last changed, so that rounding cannot pile up.
   */
  private double paceStart;

  private double paceSteps;

  private record Engine(Stepper stepper, StepControl control) {}

  /** Throws an {@link InputException} if the initial state is not a number. */
  public Simulation(Discretization discretization) {
    this.discretization = discretization;
    problem = discretization.problem();
    meshControl = discretization.meshControl();
    State first = discretization.start(meshControl.initial());
    grid = first.grid();
    time = first.time();
    values = first.values();
    watch = discretization.blowUpWatch(first);
    horizon = problem.horizon(frame());
  }

  public boolean finished() {
    return time >= problem.end();
  }

  public double time() {
    return time;
  }

  public int steps() {
    return steps;
  }

  /** The size of the latest step, before any cut to meet the end time; 0 before the first. */
  public double stepSize() {
    return stepSize;
  }

  /** The length of the run or, if it is endless, a time in which much happens. */
  public double horizon() {
    return horizon;
  }

  public State state() {
    return new State(time, steps, grid, Vectors.copyOf(values));
  }

  public Frame frame() {
    return discretization.frame(state());
  }

  /** Throws an {@link InputException} on a blow-up, and then keeps the state before it. */
  public void step() {
    if (steps % STEPS_BETWEEN_REFINEMENTS == STEPS_BETWEEN_REFINEMENTS - 1) {
      refine();
    }
    if (engine == null) {
      engine = start();
    }
    Stepper stepper = engine.stepper();
    setPace(engine.control().next(time));
    double next = paceStart + (paceSteps + 1) * stepSize;
    double overshoot = (next - problem.end()) / stepSize;
    stepper.step(time, overshoot > 1e-9 ? problem.end() - time : stepSize);
    if (watch.hasBlownUp(grid, stepper.values())) {
      stepper.load(values);
      throw discretization.blowUp(state(), stepper.stableStep());
    }
    Vectors.copy(stepper.values(), values);
    time = overshoot > -1e-9 ? problem.end() : next;
    paceSteps++;
    steps++;
  }

  private void setPace(double size) {
    if (!(size > 0) || size < COLLAPSE * firstStep) {
      throw failure(problem.spec(0).key(), "run.collapse", time);
    }
    if (horizon / size > MOST_STEPS) {
      throw failure("dt", "run.tooManySteps", size);
    }
    if (time + size == time) {
      throw failure("t", "run.stepTooShort", time, size);
    }
    if (size != stepSize) {
      firstStep = steps == 0 ? size : firstStep;
      stepSize = size;
      paceStart = time;
      paceSteps = 0;
    }
  }

  private void refine() {
    State now = new State(time, steps, grid, values);
    Grid finer = meshControl.refined(now);
    if (!finer.equals(grid)) {
      values = now.movedTo(finer).values();
      grid = finer;
      engine = null;
    }
  }

  private Engine start() {
    Stepper stepper = discretization.stepper(state());
    return new Engine(stepper, discretization.stepControl(grid, stepper, horizon));
  }

  private static InputException failure(String key, String id, double... numbers) {
    List<String> texts = new ArrayList<>();
    for (double number : numbers) {
      texts.add(Numbers.significant(number, 4));
    }
    return new InputException(key, new Message(id, texts));
  }
}
