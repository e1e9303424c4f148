package solitonlab.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Grid;
import solitonlab.model.BlowUpGuard;
import solitonlab.model.BlowUpWatch;
import solitonlab.model.Carrier;
import solitonlab.model.Diagnosis;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.MeshControl;
import solitonlab.model.Problem;
import solitonlab.model.State;
import solitonlab.model.StepControl;
import solitonlab.model.Stepper;
import solitonlab.model.Warning;
import solitonlab.numerics.Vectors;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/**
 * One run of a problem, a step at a time. A step ends at each {@link Change}, and the model then
 * carries its state over. Nothing in the run depends on when its frames are taken.
 */
public final class Simulation {
  private static final int STEPS_BETWEEN_REFINEMENTS = 8;

  /** A step that has shrunk to this share of the first one means that the wave is collapsing. */
  private static final double COLLAPSE = 1e-4;

  /** Years of work, even on the smallest mesh. */
  private static final double MOST_STEPS = 1e14;

  /** As a share of a step: a time that is missed by this little counts as met. */
  private static final double ROUNDING = 1e-9;

  private final double horizon;
  private final Checkpoints<Checkpoint> checkpoints = new Checkpoints<>();

  /** The changes in order of time. The first {@code applied} of them have been applied. */
  private final List<Change> changes = new ArrayList<>();

  private int applied;
  private boolean changed;
  private @Nullable Change justApplied;
  private Supplier<Discretization> setUp;
  private Discretization discretization;
  private MeshControl meshControl;
  private BlowUpWatch watch;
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

  /** As the run was before any change at that time. */
  private record Checkpoint(State state, Supplier<Discretization> setUp, boolean changed) {}

  /** Throws an {@link InputException} if the initial state is not a number. */
  public Simulation(Discretization first) {
    discretization = first;
    setUp = () -> first;
    meshControl = first.meshControl();
    State start = first.start(meshControl.initial());
    grid = start.grid();
    time = start.time();
    values = start.values();
    watch = BlowUpGuard.of(first).blowUpWatch(start);
    horizon = first.problem().horizon(frame());
  }

  /** The set-up in force. */
  public Discretization discretization() {
    return discretization;
  }

  public Problem problem() {
    return discretization.problem();
  }

  public boolean finished() {
    return time >= problem().end() && !isChangeDue();
  }

  /** Whether the next {@link #step} applies a change. */
  public boolean isChangeDue() {
    return nextChange() <= time;
  }

  /** Null unless the last {@link #step} applied a change. */
  public @Nullable Change justApplied() {
    return justApplied;
  }

  /** Whether the state still follows from the first set-up alone. */
  public boolean isAsPosed() {
    return !changed;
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
    Frame frame = discretization.frame(new State(time, steps, grid, values));
    double[][] fields = new double[frame.fields().length][];
    Arrays.setAll(fields, field -> unshared(frame.fields()[field]));
    return new Frame(
        time, steps, frame.grid(), fields, unshared(frame.tallies()), frame.movingFields());
  }

  /** Reasons to doubt its present frame. */
  public List<Warning> warnings(Frame frame) {
    return changed
        ? ((Carrier) discretization).warningsAfterChange(frame)
        : Diagnosis.of(discretization).warnings(frame);
  }

  /** Goes on from a state that a changed run of the same problem had, in place of the start. */
  public void resume(Supplier<Discretization> inForce, State state) {
    restore(new Checkpoint(state, inForce, true));
  }

  /** Notes the present as a time to go back to. A run must do so before it is amended. */
  public void remember() {
    if (justApplied == null) {
      checkpoints.keep(
          new State(time, steps, grid, values), () -> new Checkpoint(state(), setUp, changed));
      while (applied > 0 && changes.get(0).time() < checkpoints.earliest()) {
        changes.remove(0);
        applied--;
      }
    }
  }

  /**
   * Puts a change in place of any at or after its time, and goes back if that time has been passed.
   *
   * @return whether it went back
   */
  public boolean amend(Change change) {
    boolean passed = change.time() < time || (change.time() == time && justApplied != null);
    while (!changes.isEmpty() && changes.get(changes.size() - 1).time() >= change.time()) {
      changes.remove(changes.size() - 1);
    }
    if (passed) {
      restore(checkpoints.backTo(change.time()));
    }
    changes.add(change);
    return passed;
  }

  /**
   * Takes a step, or else applies the change that is due. Throws an {@link InputException} on a
   * blow-up, and then keeps the state before it.
   */
  public void step() {
    if (isChangeDue()) {
      apply(changes.get(applied));
      return;
    }
    justApplied = null;
    if (steps % STEPS_BETWEEN_REFINEMENTS == STEPS_BETWEEN_REFINEMENTS - 1) {
      refine();
    }
    if (engine == null) {
      engine = start();
    }
    Stepper stepper = engine.stepper();
    setPace(engine.control().next(time));
    double stop = Math.min(problem().end(), nextChange());
    double next = paceStart + (paceSteps + 1) * stepSize;
    double overshoot = (next - stop) / stepSize;
    stepper.step(time, overshoot > ROUNDING ? stop - time : stepSize);
    if (watch.hasBlownUp(grid, stepper.values())) {
      stepper.load(values);
      throw BlowUpGuard.of(discretization).blowUp(state(), stepper.stableStep());
    }
    Vectors.copy(stepper.values(), values);
    time = overshoot > -ROUNDING ? stop : next;
    paceSteps++;
    steps++;
  }

  /** A copy, if it is a row of the state, which the next step overwrites. */
  private double[] unshared(double[] row) {
    for (double[] own : values) {
      if (own == row) {
        return row.clone();
      }
    }
    return row;
  }

  private double nextChange() {
    return applied < changes.size() ? changes.get(applied).time() : Double.POSITIVE_INFINITY;
  }

  private void apply(Change change) {
    Supplier<Discretization> next = change.setUp();
    Discretization after = next == null ? discretization : next.get();
    Carrier carrier = (Carrier) after;
    MeshControl control = carrier.meshControlAfter(meshControl);
    State before = state();
    Grid wanted = carrier.gridAfter(discretization, before, change.touches());
    State carried;
    do {
      carried = carrier.carry(discretization, before, change.touches(), wanted);
      wanted = control.refined(carried);
    } while (!wanted.equals(carried.grid()));
    setUp = next == null ? setUp : next;
    discretization = after;
    meshControl = control;
    load(carried);
    applied++;
    changed = true;
    justApplied = change;
  }

  private void restore(Checkpoint checkpoint) {
    if (!checkpoint.setUp().equals(setUp)) {
      setUp = checkpoint.setUp();
      discretization = setUp.get();
      meshControl = ((Carrier) discretization).meshControlAfter(meshControl);
    }
    load(checkpoint.state());
    changed = checkpoint.changed();
    justApplied = null;
    applied = changes.size();
    while (applied > 0 && changes.get(applied - 1).time() >= time) {
      applied--;
    }
  }

  /** The steps are chosen afresh from here. */
  private void load(State state) {
    time = state.time();
    steps = state.steps();
    grid = state.grid();
    values = Vectors.copyOf(state.values());
    watch = BlowUpGuard.of(discretization).blowUpWatch(state);
    engine = null;
    firstStep = 0;
  }

  private void setPace(double size) {
    if (!(size > 0) || size < COLLAPSE * firstStep) {
      throw failure(problem().spec(0).key(), "run.collapse", time);
    }
    if (horizon / size > MOST_STEPS) {
      throw failure("dt", "run.tooManySteps", size);
    }
    if (time + size == time) {
      throw failure("t", "run.stepTooShort", time, size);
    }
    if (size != stepSize || firstStep == 0) {
      firstStep = firstStep == 0 ? size : firstStep;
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
