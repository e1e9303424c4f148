package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.accuracy.SecondRun;
import solitonlab.analysis.measure.Errors;
import solitonlab.kdv.KdvWarnings;
import solitonlab.model.Field;
import solitonlab.model.Frame;
import solitonlab.model.Warning;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.worker.protocol.AccuracyReading;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

/**
 * Repeats the run on screen and sends an {@link AccuracyReading} for each of its frames: against
 * the exact solution while that is valid, and otherwise against a second run.
 */
public final class AccuracyJob implements Job {
  static final String KIND = "accuracy";

  private final Setup setup;
  private final boolean estimates;
  private final List<String> warned = new ArrayList<>();
  private Simulation simulation;
  private FrameSchedule schedule;
  private boolean exact;
  private @Nullable SecondRun second;

  /** The frame that the second run is catching up with. */
  private @Nullable Frame pending;

  private double reported = Double.NEGATIVE_INFINITY;

  AccuracyJob(PacketReader request) {
    setup = Setup.ofLink(request.text());
    estimates = request.flag();
    simulation = setup.simulation();
    schedule = newSchedule();
    for (Field field : setup.problem().fields()) {
      exact |= field.exact() != null;
    }
  }

  /** Without estimates there is no second run: only warnings, and errors against exact. */
  public static PacketWriter request(Scenario scenario, boolean estimates) {
    return new PacketWriter().text(KIND).text(Link.write(scenario.solved())).flag(estimates);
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
      follow(pending);
    } else {
      simulation.step();
    }
    return true;
  }

  @Override
  public double progress() {
    return (simulation.time() - setup.problem().start()) / simulation.horizon();
  }

  private void follow(Frame frame) {
    if (second != null) {
      second.follow(frame);
    } else if (frame.steps() == 0
        && estimates
        && !exact
        && frame.grid().size() <= SecondRun.MOST_NODES) {
      second = new SecondRun(setup.problem(), setup.discretization(), frame);
    }
  }

  private boolean report(Frame frame, Outbox outbox) {
    double before = reported;
    if (frame.time() > before) {
      reported = frame.time();
      List<Warning> warnings = newWarnings(frame);
      boolean spoilt = exact && KdvWarnings.spoilExact(warnings);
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

  private List<Warning> newWarnings(Frame frame) {
    List<Warning> fresh = new ArrayList<>();
    for (Warning warning : KdvWarnings.of(setup.problem(), setup.discretization(), frame)) {
      // Data that are too coarse make a solution that is, and one remedy serves both.
      String id = warning.message().id();
      boolean coarse = id.equals("warning.coarseSolution") || id.equals("warning.lostEnergy");
      String kind = coarse ? "warning.coarseData" : id;
      if (!warned.contains(kind)) {
        warned.add(kind);
        fresh.add(warning);
      }
    }
    return fresh;
  }

  private FrameSchedule newSchedule() {
    return new FrameSchedule(
        setup.problem().start(), simulation.horizon(), FramesJob.FRAMES_PER_SPAN);
  }
}
