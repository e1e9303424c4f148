package solitonlab.analysis.accuracy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import solitonlab.analysis.measure.Errors;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.model.Carrier;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Refinement;
import solitonlab.model.State;
import solitonlab.model.Touch;
import solitonlab.solver.Checkpoints;
import solitonlab.solver.FollowingRun;
import solitonlab.solver.Simulation;

/**
 * Estimates a run's error from a finer one that starts from the same formulas, and has the same
 * changes.
 */
public final class SecondRun {
  /** Past this the finer run would not fit a browser's memory. */
  public static final int MOST_NODES = 512 * 512;

  private final Checkpoints<Saved> checkpoints = new Checkpoints<>();
  private Discretization original;
  private Refinement refinement;
  private double longestStep;
  private FollowingRun finerRun;
  private State checked;

  /** The error that the checked run already had when the finer run started from its state. */
  private double headStart;

  private record Saved(State finer, double headStart) {}

  /** Starts the finer run from the formulas of the initial data. */
  public SecondRun(Discretization original, State first) {
    this(
        original,
        first,
        original.refinement().discretization().start(finer(original.refinement(), first.grid())),
        0);
  }

  /**
   * Starts the finer run from a state of a run that has been changed, and whose error so far is
   * given.
   */
  public SecondRun(Discretization original, State state, double errorSoFar) {
    this(original, state, finerCopy(original, state), errorSoFar);
  }

  private SecondRun(Discretization original, State state, State finer, double errorSoFar) {
    headStart = errorSoFar;
    setOut(original, state, finer);
  }

  /** Sets out for the time of the checked run's next state. */
  public void follow(State next) {
    if (!next.grid().equals(checked.grid())) {
      finerRun =
          new FollowingRun(
              refinement.discretization(),
              finerRun.state().movedTo(finer(refinement, next.grid())));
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

  /**
   * Makes the change that the checked run has just made, and which gave it this set-up and state.
   */
  public void change(Discretization after, State next, List<Touch> touches) {
    Refinement finer = after.refinement();
    headStart = Touch.CALM.isAmong(touches) ? 0 : headStart;
    setOut(
        after,
        next,
        ((Carrier) finer.discretization())
            .carry(
                refinement.discretization(), finerRun.state(), touches, finer(finer, next.grid())));
  }

  /**
   * Keeps the finer run's state for {@link #rewind}. Call it once that run has arrived, for each
   * state that the checked run keeps with {@link Simulation#remember}.
   */
  public void remember() {
    checkpoints.keep(checked, () -> new Saved(finerRun.state(), headStart));
  }

  /** Goes back with the checked run, and says whether it could. */
  public boolean rewind(Discretization inForce, State state) {
    if (checkpoints.isEmpty()) {
      return false;
    }
    Saved saved = checkpoints.backTo(state.time());
    boolean met = saved.finer().time() == state.time();
    if (met) {
      headStart = saved.headStart();
      setOut(inForce, state, saved.finer());
    }
    return met;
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
    return headStart
        + Errors.inPictureBetween(original.problem(), original.frame(checked), finer)
            / (1 - refinement.keptError());
  }

  /** The estimated error of each of a frame's results, by name and in the result's own units. */
  public Map<String, Double> resultGaps(Function<Frame, Map<String, Double>> results) {
    Map<String, Double> gaps = new HashMap<>();
    Map<String, Double> own = results.apply(original.frame(checked));
    results
        .apply(refinement.discretization().frame(finerRun.state()))
        .forEach(
            (name, finer) ->
                gaps.put(
                    name,
                    Math.abs(finer - own.getOrDefault(name, finer))
                        / (1 - refinement.keptError())));
    return gaps;
  }

  private void setOut(Discretization inForce, State state, State finer) {
    original = inForce;
    refinement = inForce.refinement();
    checked = state;
    finerRun = new FollowingRun(refinement.discretization(), finer);
    longestStep = refinement.longestStep().applyAsDouble(finer);
  }

  private static State finerCopy(Discretization original, State state) {
    Refinement refinement = original.refinement();
    return ((Carrier) refinement.discretization())
        .carry(original, state, List.of(), finer(refinement, state.grid()));
  }

  private static Grid finer(Refinement refinement, Grid grid) {
    List<Axis> axes = new ArrayList<>();
    for (Axis axis : grid.axes()) {
      axes.add(refinement.finer().apply(axis));
    }
    return Grid.of(axes);
  }
}
