package solitonlab.worker.jobs;

import solitonlab.model.Frame;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.worker.protocol.FrameMessage;
import solitonlab.worker.protocol.FramesRequest;

/**
 * Runs a scenario and sends the first frame, the first at or after each of some evenly spaced
 * marks, and the last. No step is shortened to meet a mark, so the marks never change the solution.
 */
final class FramesJob implements Job {

  private final Simulation simulation;
  private final FrameSchedule schedule;
  private final double start;
  private final double horizon;
  private final double stop;
  private int sentSteps = -1;

  FramesJob(FramesRequest request) {
    Setup setup = Link.setup(request.link());

    simulation = setup.simulation();
    start = setup.problem().start();
    horizon = simulation.horizon();
    schedule = new FrameSchedule(start, horizon, request.intervals());
    stop =
        request.endless() || Double.isFinite(setup.problem().end())
            ? Double.POSITIVE_INFINITY
            : start + horizon;
  }

  @Override
  public boolean advance(Outbox outbox) {
    if (sentSteps >= 0) {
      step(outbox);
    }
    boolean over = simulation.finished() || simulation.time() >= stop;
    if (sentSteps < 0 || over || schedule.isDue(simulation.time())) {
      send(outbox);
    }
    return !over;
  }

  @Override
  public double progress() {
    return (simulation.time() - start) / horizon;
  }

  private void step(Outbox outbox) {
    try {
      simulation.step();
    } catch (InputException blowUp) {
      if (simulation.steps() != sentSteps) {
        send(outbox);
      }
      throw blowUp;
    }
  }

  private void send(Outbox outbox) {
    Frame frame = simulation.frame();
    outbox.send(new FrameMessage(frame, horizon).write());
    sentSteps = frame.steps();
    schedule.pass(frame);
  }
}
