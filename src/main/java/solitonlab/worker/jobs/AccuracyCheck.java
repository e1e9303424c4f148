package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.accuracy.SecondRun;
import solitonlab.analysis.accuracy.WarningLog;
import solitonlab.analysis.measure.Errors;
import solitonlab.model.Discretization;
import solitonlab.model.Field;
import solitonlab.model.Frame;
import solitonlab.model.State;
import solitonlab.model.Warning;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.solver.Targets;
import solitonlab.text.Message;
import solitonlab.worker.protocol.AccuracyReading;
import solitonlab.worker.protocol.FramesRequest;

/**
 * Repeats a run and gives an {@link AccuracyReading} for each of its frames: against the exact
 * solution while that is valid, and otherwise against a second run.
 */
final class AccuracyCheck {
  /** An exact solution is in doubt once it is this many times farther off than the second run. */
  private static final double DISSENT = 10;

  private final Setup setup;
  private final Discretization discretization;
  private final boolean estimates;
  private final WarningLog log = new WarningLog();
  private Simulation simulation;
  private FrameSchedule schedule;
  private boolean exact;
  private boolean resolved = true;
  private boolean advised;
  private @Nullable SecondRun second;

  /** The frame that the second run is catching up with. */
  private @Nullable Frame pending;

  private double reported = Double.NEGATIVE_INFINITY;

  /** Without estimates there is no second run. */
  AccuracyCheck(Setup setup, boolean estimates) {
    this.setup = setup;
    this.estimates = estimates;
    discretization = setup.discretization();
    simulation = setup.simulation();
    schedule = newSchedule();
    for (Field field : setup.problem().fields()) {
      exact |= field.exact() != null;
    }
  }

  /** Does a little work, and returns whether any is left. */
  boolean advance(Consumer<AccuracyReading> reader) {
    if (second != null && !second.hasArrived()) {
      second.step();
    } else if (pending != null) {
      Frame frame = pending;
      pending = null;
      return report(frame, reader);
    } else if (schedule.isDue(simulation.time()) || simulation.finished()) {
      pending = simulation.frame();
      schedule.pass(pending);
      follow(simulation.state());
    } else {
      simulation.step();
    }
    return true;
  }

  double progress() {
    return (simulation.time() - setup.problem().start()) / simulation.horizon();
  }

  private void follow(State state) {
    if (second != null) {
      second.follow(state);
    } else if (state.steps() == 0
        && estimates
        && (!exact || discretization.checksExact())
        && state.grid().size() <= SecondRun.MOST_NODES) {
      second = new SecondRun(discretization, state);
    }
  }

  private boolean report(Frame frame, Consumer<AccuracyReading> reader) {
    double before = reported;
    if (frame.time() > before) {
      reported = frame.time();
      boolean wasExact = exact;
      reader.accept(read(frame));
      if (wasExact && !exact && estimates && second == null) {
        // The second run has to start from the beginning, and this frame gets a second reading.
        reported = before;
        simulation = setup.simulation();
        schedule = newSchedule();
        return true;
      }
    }
    return !simulation.finished();
  }

  private AccuracyReading read(Frame frame) {
    List<Warning> warnings = new ArrayList<>(discretization.warnings(frame));
    exact &= !Warning.spoilExact(warnings);
    resolved &= !Warning.anyOf(Warning.Kind.COARSE, warnings);
    double error = exact ? Errors.inPictureAgainst(setup.problem(), frame) : estimate();
    if (exact && resolved && error > Targets.VISIBLE && error > DISSENT * estimate()) {
      warnings.add(
          new Warning(Warning.Kind.EXACT_SPOILT, Message.of("warning.exactWrong"), Map.of()));
      exact = false;
      error = estimate();
    }
    // A flaw of the problem itself has its own warning, and no method would mend it.
    advised |= Warning.anyOf(Warning.Kind.PROBLEM, warnings);
    if (!advised) {
      advised = warnings.addAll(discretization.advice(error));
    }
    return new AccuracyReading(frame.time(), error, exact, log.fresh(warnings));
  }

  private double estimate() {
    return second == null ? Double.NaN : second.estimate();
  }

  private FrameSchedule newSchedule() {
    return new FrameSchedule(
        setup.problem().start(), simulation.horizon(), FramesRequest.FRAMES_PER_SPAN);
  }
}
