package solitonlab.solver;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.Grid;
import solitonlab.kdv.GrowthWatch;
import solitonlab.kdv.KdvFailures;
import solitonlab.kdv.Steppers;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;

/** One run of a problem, a step at a time. Nothing in it depends on when its frames are taken. */
public final class Simulation {
  private static final int STEPS_BETWEEN_REFINEMENTS = 8;

  /** A step that has shrunk to this share of the first one means that the wave is collapsing. */
  private static final double COLLAPSE = 1e-4;

  /** Years of work, even on the smallest mesh. */
  private static final double MOST_STEPS = 1e14;

  private final Problem problem;
  private final SchemeSettings settings;
  private final AutoGrid autoGrid;
  private final GrowthWatch watch;
  private final double horizon;
  private Grid grid;
  private @Nullable Engine engine;

  /** The last good state. */
  private double[][] fields;

  private double time;
  private int steps;
  private double stepSize;
  private double firstStep;

  /**
   * Time is counted in whole steps since the size last changed, so that rounding cannot pile up.
   */
  private double paceStart;

  private double paceSteps;

  private record Engine(Stepper stepper, StepLadder control) {}

  /** Throws an {@link InputException} if the initial condition or its flux is not a number. */
  public Simulation(Problem problem, SchemeSettings settings) {
    this.problem = problem;
    this.settings = settings;
    autoGrid = new AutoGrid(problem, settings);
    grid = autoGrid.initial();
    time = problem.start();
    fields = grid.interpolate(problem);
    KdvFailures.requireFinite(problem, grid, fields);
    watch = new GrowthWatch(problem.equation(), grid, fields);
    horizon = Double.isFinite(problem.end()) ? problem.end() - time : crossingTime(problem, fields);
  }

  /** Runs a problem to its end time. */
  public static Frame solve(Problem problem, SchemeSettings settings) {
    Simulation simulation = new Simulation(problem, settings);
    while (!simulation.finished()) {
      simulation.step();
    }
    return simulation.frame();
  }

  /** How long a soliton, at a third of the top speed, or the longest ripples take to go round. */
  private static double crossingTime(Problem problem, double[][] fields) {
    Equation equation = problem.equation();
    double length = problem.domain().x().length();
    double k = 8 * Math.PI / length;
    double speed = equation.fluxes().get(0).speedBound(fields) / 3;
    speed = Math.max(speed, (Math.abs(equation.frequency(k, 0)) + equation.damping(k, 0)) / k);
    return speed > 0 && Double.isFinite(speed) ? length / speed : 1;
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

  public Frame frame() {
    return new Frame(time, steps, grid, Vectors.copyOf(fields));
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
    setPace(engine.control().next());
    double next = paceStart + (paceSteps + 1) * stepSize;
    double overshoot = (next - problem.end()) / stepSize;
    stepper.step(overshoot > 1e-9 ? problem.end() - time : stepSize);
    if (watch.hasBlownUp(grid, stepper.values())) {
      stepper.load(fields);
      throw KdvFailures.blowUp(problem.equation(), settings, frame(), stepper.stableStep());
    }
    Vectors.copy(stepper.values(), fields);
    time = overshoot > -1e-9 ? problem.end() : next;
    paceSteps++;
    steps++;
  }

  private void setPace(double size) {
    if (!(size > 0)) {
      throw KdvFailures.steepFlux(time);
    }
    if (size < COLLAPSE * firstStep) {
      throw KdvFailures.collapse(time);
    }
    if (horizon / size > MOST_STEPS) {
      throw KdvFailures.tooManySteps(size);
    }
    if (time + size == time) {
      throw KdvFailures.stepTooShort(time, size);
    }
    if (size != stepSize) {
      firstStep = steps == 0 ? size : firstStep;
      stepSize = size;
      paceStart = time;
      paceSteps = 0;
    }
  }

  private void refine() {
    Grid finer = autoGrid.refined(grid, fields);
    if (!finer.equals(grid)) {
      for (int field = 0; field < fields.length; field++) {
        fields[field] = grid.transfer(fields[field], finer);
      }
      grid = finer;
      engine = null;
    }
  }

  private Engine start() {
    Stepper stepper = Steppers.of(problem.equation(), grid, fields, settings);
    double tolerance = Targets.of(problem, settings).time();
    return new Engine(
        stepper,
        new StepLadder(problem.equation(), settings.stepRule(), grid, stepper, horizon, tolerance));
  }
}
