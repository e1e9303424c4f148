package solitonlab.worker.jobs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.accuracy.SecondRun;
import solitonlab.analysis.accuracy.WarningLog;
import solitonlab.analysis.measure.Errors;
import solitonlab.model.Field;
import solitonlab.model.Frame;
import solitonlab.model.State;
import solitonlab.model.Warning;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.worker.protocol.AccuracyReading;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.FramesRequest;

/**
 * Repeats the run on screen and sends an {@link AccuracyReading} for each of its frames: against
 * the exact solution while that is valid, and otherwise against a second run.
 */
final class AccuracyJob implements Job {

  private final Setup setup;
  private final boolean estimates;
  private final WarningLog log = new WarningLog();
  private Simulation simulation;
  private FrameSchedule schedule;
  private boolean exact;
  private @Nullable SecondRun second;

  /** The frame that the second run is catching up with. */
  private @Nullable Frame pending;

  private double reported = Double.NEGATIVE_INFINITY;

  AccuracyJob(AccuracyRequest request) {
    setup = Link.setup(request.link());
    estimates = request.estimates();
    simulation = setup.simulation();
    schedule = newSchedule();
    for (Field field : setup.problem().fields()) {
      exact |= field.exact() != null;
    }
  }

  @Override
  public boolean advance(Outbox outbox) {
    if (second != null && !second.hasArrived()) {
      second.step();
    } else if (pending != null) {
      Frame frame = pending;
      pending = null;
      return report(frame, outbox);
    } else if (schedule.isDue(simulation.time()) || simulation.finished()) {
      pending = simulation.frame();
      schedule.pass(pending);
      follow(simulation.state());
    } else {
      simulation.step();
    }
    return true;
  }

  @Override
  public double progress() {
    return (simulation.time() - setup.problem().start()) / simulation.horizon();
  }

  private void follow(State state) {
    if (second != null) {
      second.follow(state);
    } else if (state.steps() == 0
        && estimates
        && !exact
        && state.grid().size() <= SecondRun.MOST_NODES) {
      second = new SecondRun(setup.discretization(), state);
    }
  }

  private boolean report(Frame frame, Outbox outbox) {
    double before = reported;
    if (frame.time() > before) {
      reported = frame.time();
      List<Warning> warnings = log.fresh(setup.discretization().warnings(frame));
      boolean spoilt = exact && Warning.spoilExact(warnings);
      exact &= !spoilt;
      double error =
          exact
              ? Errors.against(setup.problem(), frame)
              : second == null ? Double.NaN : second.estimate();
      outbox.send(new AccuracyReading(frame.time(), error, exact, warnings).write());
      if (spoilt && estimates) {
        // The second run has to start from the beginning, and this frame gets a second reading.
        reported = before;
        simulation = setup.simulation();
        schedule = newSchedule();
        return true;
      }
    }
    return !simulation.finished();
  }

  private FrameSchedule newSchedule() {
    return new FrameSchedule(
        setup.problem().start(), simulation.horizon(), FramesRequest.FRAMES_PER_SPAN);
  }
}
