package solitonlab.worker.protocol;

import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

/**
 * Asks for an {@link AccuracyReading} of each frame of the run on screen.
 *
 * @param estimates without them there is no second run: only warnings, and errors against exact
 */
public record AccuracyRequest(String link, boolean estimates) implements JobRequest {
  static final String KIND = "accuracy";

  public static AccuracyRequest of(Scenario scenario, boolean estimates) {
    return new AccuracyRequest(Link.write(scenario.solved()), estimates);
  }

  static AccuracyRequest read(PacketReader packet) {
    return new AccuracyRequest(packet.text(), packet.flag());
  }

  @Override
  public PacketWriter write() {
    return new PacketWriter().text(KIND).text(link).flag(estimates);
  }
}
