package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.accuracy.SecondRun;
import solitonlab.analysis.accuracy.WarningLog;
import solitonlab.analysis.measure.Errors;
import solitonlab.analysis.measure.Overtopping;
import solitonlab.grid.WaveSize;
import solitonlab.model.Adviser;
import solitonlab.model.Diagnosis;
import solitonlab.model.Discretization;
import solitonlab.model.Field;
import solitonlab.model.Frame;
import solitonlab.model.ScriptResults;
import solitonlab.model.State;
import solitonlab.model.Warning;
import solitonlab.model.Water;
import solitonlab.solver.Change;
import solitonlab.solver.Simulation;
import solitonlab.text.Message;
import solitonlab.worker.protocol.AccuracyReading;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.RunPlan;
import solitonlab.worker.protocol.TimedChange;

/**
 * Repeats a run and gives an {@link AccuracyReading} for each of its frames: against the exact
 * solution while that is valid, and otherwise against a second run.
 */
final class AccuracyCheck {
  /** An exact solution is in doubt once it is this many times farther off than the second run. */
  private static final double DISSENT = 10;

  /**
   * A new set-up is searched for flaws once it has been in force for this share of a span, so not
   * while a slider is still moving.
   */
  private static final double SETTLING = 0.03;

  private final RunPlan plan;
  private final boolean estimates;
  private final double behind;
  private final int intervals;

  /**
   * The changes that came after the plan. They are kept while the exact solution is trusted, in
   * case the run must start again without it.
   */
  private final List<TimedChange> amendments = new ArrayList<>();

  private WarningLog log = new WarningLog();
  private Simulation simulation;
  private FrameSchedule schedule;

  /** Whether errors are still taken against the exact solution. */
  private boolean exact;

  private boolean resolved = true;
  private boolean advised;
  private @Nullable SecondRun second;

  /** The frame that the second run is catching up with. */
  private @Nullable Frame pending;

  /** Whether the present state has been handed to the second run. */
  private boolean followed;

  private double reported = Double.NEGATIVE_INFINITY;
  private double lastError;
  private double judgeSetUpAt = Double.POSITIVE_INFINITY;

  AccuracyCheck(AccuracyRequest request) {
    plan = request.plan();
    estimates = request.estimates();
    behind = request.behind();
    intervals = request.intervals();
    simulation = plan.simulation();
    schedule = newSchedule();
    for (Field field : simulation.problem().fields()) {
      exact |= field.exact() != null && simulation.isAsPosed();
    }
    if (!simulation.isAsPosed()) {
      expectNewSetUp();
    }
  }

  void amend(TimedChange change) {
    if (exact) {
      amendments.add(change);
    }
    if (simulation.amend(change.change())) {
      pending = null;
      followed = false;
      reported = Double.NEGATIVE_INFINITY;
      schedule = newSchedule();
      if (second != null && !second.rewind(simulation.discretization(), simulation.state())) {
        second = null;
      }
      expectNewSetUp();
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
    } else if (!followed
        && (schedule.isDue(simulation.time())
            || simulation.finished()
            || simulation.isChangeDue())) {
      followed = true;
      pending = simulation.frame();
      schedule.pass(pending);
      simulation.remember();
      follow(simulation.state());
    } else {
      step();
    }
    return true;
  }

  double progress() {
    return (simulation.time() - simulation.problem().start()) / simulation.horizon();
  }

  private void step() {
    simulation.step();
    Change change = simulation.justApplied();
    followed = change != null;
    if (change == null) {
      return;
    }
    exact = false;
    amendments.clear();
    if (second != null) {
      second.change(simulation.discretization(), simulation.state(), change.touches());
    } else {
      follow(simulation.state());
    }
    if (change.setUp() != null) {
      expectNewSetUp();
    }
    // The frame after the change takes the place of the one before.
    pending = simulation.frame();
    reported = Double.NEGATIVE_INFINITY;
  }

  private void expectNewSetUp() {
    log = new WarningLog();
    judgeSetUpAt = simulation.time() + SETTLING * simulation.horizon();
  }

  private void follow(State state) {
    Discretization inForce = simulation.discretization();
    if (second != null) {
      second.follow(state);
    } else if (estimates && state.grid().size() <= SecondRun.MOST_NODES) {
      if (!simulation.isAsPosed()) {
        second = new SecondRun(inForce, state, lastError);
      } else if (state.steps() == 0 && (!exact || inForce.refinement().checksExact())) {
        second = new SecondRun(inForce, state);
      }
    }
  }

  private boolean report(Frame frame, Consumer<AccuracyReading> reader) {
    if (second != null && simulation.justApplied() == null) {
      second.remember();
    }
    double before = reported;
    if (frame.time() > before) {
      reported = frame.time();
      boolean wasExact = exact;
      reader.accept(read(frame));
      if (wasExact && !exact && estimates && second == null) {
        // The second run has to start from the beginning, and this frame gets a second reading.
        reported = before;
        followed = false;
        simulation = plan.simulation();
        amendments.forEach(change -> simulation.amend(change.change()));
        schedule = newSchedule();
        return true;
      }
    }
    return !simulation.finished();
  }

  private AccuracyReading read(Frame frame) {
    List<Warning> warnings = warnings(frame);
    exact &= !Warning.spoilExact(warnings);
    resolved &= !Warning.anyOf(Warning.Kind.COARSE, warnings);
    double error = exact ? Errors.inPictureAgainst(simulation.problem(), frame) : estimate();
    if (exact && resolved && error > WaveSize.VISIBLE && error > DISSENT * estimate()) {
      warnings.add(
          new Warning(Warning.Kind.EXACT_SPOILT, Message.of("warning.exactWrong"), Map.of()));
      exact = false;
      error = estimate();
    }
    // A flaw of the problem itself has its own warning, and no method would mend it.
    advised |= Warning.anyOf(Warning.Kind.PROBLEM, warnings);
    if (!advised && simulation.discretization() instanceof Adviser adviser) {
      advised = warnings.addAll(adviser.advice(error));
    }
    lastError = Double.isFinite(error) ? error : lastError;
    Map<String, Double> gaps = second == null ? Map.of() : second.resultGaps(this::results);
    return new AccuracyReading(frame.time(), error, exact, gaps, log.fresh(warnings));
  }

  /** The numbers whose errors are estimated beside the picture's. */
  private Map<String, Double> results(Frame frame) {
    Map<String, Double> results = new HashMap<>();
    if (simulation.problem().model() instanceof ScriptResults model) {
      results.putAll(model.results(frame));
    }
    Water water = Water.in(simulation.problem().model());
    if (water != null && !Double.isNaN(behind)) {
      results.put(Overtopping.NAME, water.volumeBeyond(frame, behind));
    }
    return results;
  }

  private List<Warning> warnings(Frame frame) {
    List<Warning> warnings = new ArrayList<>(simulation.warnings(frame));
    if (frame.time() >= judgeSetUpAt) {
      judgeSetUpAt = Double.POSITIVE_INFINITY;
      warnings.addAll(Diagnosis.flawsOf(simulation.discretization()));
    }
    return warnings;
  }

  private double estimate() {
    return second == null ? Double.NaN : second.estimate();
  }

  private FrameSchedule newSchedule() {
    return new FrameSchedule(simulation.problem().start(), simulation.horizon(), intervals);
  }
}
