package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.solver.Meter;
import solitonlab.solver.SeriesLog;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.worker.protocol.Amendment;
import solitonlab.worker.protocol.FrameMessage;
import solitonlab.worker.protocol.FramesRequest;
import solitonlab.worker.protocol.SeriesRows;
import solitonlab.worker.protocol.TimedChange;

/**
 * Runs a plan and sends the first frame, the first at or after each of some evenly spaced marks,
 * one after each change, and the last. No step is shortened to meet a mark, so the marks never
 * change the solution.
 */
final class FramesJob implements LiveJob {
  private final Simulation simulation;
  private final FrameSchedule schedule;
  private final double start;
  private final double horizon;
  private final double stop;
  private List<SeriesLog> logs = List.of();
  private int revision;
  private boolean begun;
  private @Nullable Frame sent;
  private double sentTime;

  /** After going back, the page still has the frames before this time. */
  private double silentUntil = Double.NEGATIVE_INFINITY;

  FramesJob(FramesRequest request) {
    simulation = request.plan().simulation();
    start = simulation.problem().start();
    horizon = simulation.horizon();
    schedule = new FrameSchedule(start, horizon, request.intervals());
    stop =
        request.endless() || Double.isFinite(simulation.problem().end())
            ? Double.POSITIVE_INFINITY
            : start + horizon;
    revision = request.revision();
    record(request.meters());
  }

  @Override
  public void amend(Amendment amendment) {
    revision = amendment.revision();
    record(amendment.meters());
    for (TimedChange change : amendment.changes()) {
      if (simulation.amend(change.change())) {
        logs.forEach(SeriesLog::drain);
        silentUntil = change.time();
        schedule.pass(simulation.frame());
      }
    }
  }

  @Override
  public boolean advance(Outbox outbox) {
    if (begun) {
      step(outbox);
    }
    boolean over = simulation.finished() || simulation.time() >= stop;
    boolean changed = simulation.justApplied() != null;
    boolean due =
        !begun || over || changed || simulation.isChangeDue() || schedule.isDue(simulation.time());
    begun = true;
    if (due) {
      simulation.remember();
    }
    if (due || !logs.isEmpty()) {
      Frame frame = simulation.frame();
      // If a change is due now, the frame after it is sent for this time instead.
      boolean news = simulation.time() >= silentUntil && !simulation.isChangeDue();
      if (news) {
        logs.forEach(log -> log.add(simulation.problem(), frame));
      }
      if (due && news) {
        send(frame, outbox);
      }
      if (due) {
        schedule.pass(frame);
      }
    }
    return !over;
  }

  @Override
  public double progress() {
    return (simulation.time() - start) / horizon;
  }

  @Override
  public boolean expectsAmendments() {
    return !Double.isFinite(simulation.problem().end()) || revision > 0;
  }

  private void record(List<Meter> meters) {
    List<SeriesLog> next = new ArrayList<>();
    for (Meter meter : meters) {
      SeriesLog kept = new SeriesLog(meter, horizon);
      for (SeriesLog log : logs) {
        kept = log.meter().equals(meter) ? log : kept;
      }
      next.add(kept);
    }
    logs = next;
  }

  private void step(Outbox outbox) {
    try {
      simulation.step();
    } catch (InputException blowUp) {
      if (sent == null || simulation.steps() != sent.steps()) {
        send(simulation.frame(), outbox);
      }
      throw blowUp;
    }
  }

  private void send(Frame frame, Outbox outbox) {
    List<SeriesRows> series = new ArrayList<>();
    logs.forEach(log -> series.add(new SeriesRows(log.meter(), log.drain())));
    // The first frame of each span can be resumed from.
    boolean resumable =
        Math.floor(progress()) > Math.floor((sentTime - start) / horizon)
            && !simulation.isAsPosed()
            && simulation.justApplied() == null;
    sentTime = frame.time();
    outbox.send(
        new FrameMessage(frame, horizon, revision, series, resumable ? simulation.state() : null)
            .writeAfter(sent));
    sent = frame;
  }
}
