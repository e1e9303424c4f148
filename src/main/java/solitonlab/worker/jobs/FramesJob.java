package solitonlab.worker.jobs;

import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.worker.protocol.FrameWriter;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

/**
 * Runs a scenario and sends the first frame, the first at or after each of some evenly spaced
 * marks, and the last. No step is shortened to meet a mark, so the marks never change the solution.
 * Each packet is a frame, then the run's horizon.
 */
public final class FramesJob implements Job {
  static final String KIND = "frames";

  /** The marks in one span of the run on screen. */
  public static final int FRAMES_PER_SPAN = 600;

  /** The frames of one span hold no more numbers than this; large grids get fewer marks. */
  public static final int NUMBERS_PER_SPAN = 14 * 1024 * 1024;

  private final Simulation simulation;
  private final FrameSchedule schedule;
  private final double start;
  private final double horizon;
  private final double stop;
  private int sentSteps = -1;

  FramesJob(PacketReader request) {
    Setup setup = Setup.ofLink(request.text());
    int intervals = request.integer();
    boolean endless = request.flag();
    simulation = setup.simulation();
    start = setup.problem().start();
    horizon = simulation.horizon();
    schedule = new FrameSchedule(start, horizon, intervals);
    stop =
        endless || Double.isFinite(setup.problem().end())
            ? Double.POSITIVE_INFINITY
            : start + horizon;
  }

  /** An endless run stops at its horizon. */
  public static PacketWriter request(Scenario scenario, int intervals) {
    return request(scenario, intervals, false);
  }

  /** With the flag, an endless run goes on for as long as the listener wants more. */
  public static PacketWriter request(Scenario scenario, int intervals, boolean endless) {
    return new PacketWriter()
        .text(KIND)
        .text(Link.write(scenario))
        .integer(intervals)
        .flag(endless);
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
    PacketWriter packet = FrameWriter.write(new PacketWriter(), frame).number(horizon);
    outbox.send(packet);
    sentSteps = frame.steps();
    schedule.pass(frame);
  }
}
