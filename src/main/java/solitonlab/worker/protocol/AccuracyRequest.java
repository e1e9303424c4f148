package solitonlab.worker.protocol;

import solitonlab.scenario.Scenario;

/**
 * Asks for an {@link AccuracyReading} of each frame of the run on screen.
 *
 * @param estimates without them there is no second run: only warnings, and errors against exact
 */
public record AccuracyRequest(RunPlan plan, boolean estimates) implements JobRequest {
  public static final String KIND = "accuracy";

  public static AccuracyRequest of(Scenario scenario, boolean estimates) {
    return new AccuracyRequest(RunPlan.of(scenario), estimates);
  }

  public static AccuracyRequest read(PacketReader packet) {
    return new AccuracyRequest(RunPlan.read(packet), packet.flag());
  }

  @Override
  public PacketWriter write() {
    return plan.write(new PacketWriter().text(KIND)).flag(estimates);
  }
}
