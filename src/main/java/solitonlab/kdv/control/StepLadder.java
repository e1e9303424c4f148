package solitonlab.kdv.control;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Grid;
import solitonlab.grid.WaveSize;
import solitonlab.model.StepControl;
import solitonlab.model.StepRule;
import solitonlab.model.Stepper;

/**
 * Chooses each step on one grid with joined ends, for stability and for the error in time. A size
 * is rounded down to a rung horizon · 2^(n / rungsPerDoubling), so that one factorisation serves
 * many steps.
 */
public final class StepLadder implements StepControl {
  /** Enough for a smooth animation. */
  private static final int FEWEST_LINE_STEPS = 256;

  private static final int FEWEST_PLANE_STEPS = 48;

  /** The error alone never asks for more work than this in a run. */
  private static final double MOST_NODE_STEPS = 3e7;

  /** A check costs three times its steps, so this spacing spends about a tenth on checks. */
  private static final int SPACING_OF_CHECKS = 32;

  private static final int FEWEST_CHECKS = 5;

  /** The share of the wave below which ripples that no affordable step resolves are let go. */
  private static final double FAINT = 0.02;

  /** A watched wave that has grown by this factor gets a check out of turn. */
  private static final double GROWTH = 1.5;

  private final DoubleBinaryOperator frequency;
  private final StepRule rule;
  private final Grid grid;
  private final Stepper stepper;
  private final double horizon;
  private final double target;

  /** The step for data whose error does not fall with it. */
  private final double rough;

  private final double rungsPerDoubling;
  private final double longest;

  /** How many steps a check of the error compares with twice as many halves. */
  private final int checkedSteps;

  /** The shortest step that the error of smooth data may ask for. */
  private double worthwhile;

  private double ceiling = Double.POSITIVE_INFINITY;

  private @Nullable TimeError timeError;

  /** The step that the latest check of the error allows. */
  private double accurate;

  private boolean wasRough;
  private boolean watchesGrowth;
  private double checkedWave;
  private int stepsToCheck;
  private double timeToCheck;
  private double size;

  /** The frequency is that of a linear wave with wavenumbers kx and ky. */
  public StepLadder(
      DoubleBinaryOperator frequency,
      StepRule rule,
      Grid grid,
      Stepper stepper,
      double horizon,
      double target) {
    this.frequency = frequency;
    this.rule = rule;
    this.grid = grid;
    this.stepper = stepper;
    this.horizon = horizon;
    this.target = target;

    rungsPerDoubling = grid.y() != null ? 3 : rule instanceof StepRule.Cfl ? 16 : 6;
    longest = horizon / (grid.y() == null ? FEWEST_LINE_STEPS : FEWEST_PLANE_STEPS);
    checkedSteps = grid.y() == null ? 12 : 1;
    accurate = longest;
    rough = longest / 4;
    worthwhile = affordableStep(grid, horizon);
  }

  /** The shortest step that the error alone may ask for on a grid. */
  public static double affordableStep(Grid grid, double horizon) {
    return horizon * grid.size() / MOST_NODE_STEPS;
  }

  /** Has the error ask for no shorter step than this, because that would gain too little. */
  public void stopShorteningAt(double step) {
    worthwhile = Math.max(worthwhile, step);
  }

  /**
   * Bounds the automatic step. A longer one would erase some waves from both runs of a check, which
   * would then miss the loss.
   */
  public void neverExceed(double step) {
    ceiling = step;
  }

  /**
   * From now on, also checks the error whenever the wave has grown much, as a sudden source can
   * make it.
   */
  public void watchGrowth() {
    watchesGrowth = true;
  }

  @Override
  public double next(double time) {
    if (rule instanceof StepRule.Fixed fixed) {
      return fixed.step();
    }
    double limit = Math.min(horizon, stepper.stableStep());
    if (rule instanceof StepRule.Auto) {
      limit = Math.min(limit, ceiling);
      if (stepper.order() > 0 && limit > 0 && isCheckDue()) {
        timeToCheck = horizon / FEWEST_CHECKS;
        stepsToCheck = SPACING_OF_CHECKS * checkedSteps;
        check(time, limit);
      }
      limit = Math.min(limit, accurate);
    }
    // Going up only after two rungs keeps the size from flickering.
    if (!(size <= limit && limit < size * spacing(2))) {
      size = rungBelow(limit);
    }
    return size;
  }

  private boolean isCheckDue() {
    timeToCheck -= size;
    return stepsToCheck-- == 0
        || timeToCheck < 0
        || (watchesGrowth && WaveSize.of(stepper.values()) > GROWTH * checkedWave);
  }

  private void check(double time, double stable) {
    if (timeError == null) {
      timeError = new TimeError(grid, checkedSteps);
    }
    checkedWave = WaveSize.of(stepper.values());
    // Steps need not be more accurate than the mesh. On Fourier points the roughness overstates the
    // error of the mesh.
    double roughness = WaveSize.roughness(grid, stepper.values(), 0);
    double tolerance = Math.max(target, grid.x().isFourier() ? roughness / 10 : roughness);
    wasRough |= roughness > WaveSize.VISIBLE;
    double shortest = wasRough ? rough : Math.min(rough, worthwhile);
    // Longer steps would damp a visible mode in both trial runs, which would then agree.
    double resolving = 1 / timeError.fastestFrequency(frequency, stepper.values(), FAINT);
    double trial = size > 0 && size <= stable ? size : rungBelow(Math.min(stable, accurate));
    if (trial > Math.max(shortest, resolving)) {
      trial = rungBelow(Math.max(shortest, resolving));
    }
    accurate = search(timeError, time, trial, shortest, tolerance);
  }

  /** Shortens a step until its error meets the tolerance, or stops falling. */
  private double search(
      TimeError estimator, double time, double first, double shortest, double tolerance) {
    double trial = first;
    double before = first;
    double errorBefore = Double.POSITIVE_INFINITY;
    while (true) {
      double error = estimator.estimate(stepper, time, trial, horizon);
      double factor = 0.95 * Math.pow(tolerance / error, 1.0 / stepper.order());
      if (error <= tolerance) {
        return Math.min(longest, trial * Math.max(1, Math.min(2, factor)));
      }
      // An error that falls more slowly than the step comes from faint ripples.
      boolean stalls =
          before <= rough && errorBefore < FAINT && error / errorBefore > trial / before;
      if (stalls || trial <= shortest) {
        stepsToCheck *= 2;
        return stalls ? before : shortest;
      }
      before = trial;
      errorBefore = error;
      trial = rungBelow(Math.max(shortest, trial * (factor > 0.4 ? factor : 0.4)));
    }
  }

  private double spacing(int rungs) {
    return Math.pow(2, rungs / rungsPerDoubling);
  }

  private double rungBelow(double limit) {
    double rung = Math.floor(Math.log(limit / horizon) / Math.log(2) * rungsPerDoubling + 1e-9);
    return Math.min(limit, horizon * Math.pow(2, rung / rungsPerDoubling));
  }
}
