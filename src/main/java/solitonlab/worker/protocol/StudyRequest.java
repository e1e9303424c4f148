package solitonlab.worker.protocol;

import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

/** Asks for a convergence study, and a {@link StudyMessage} after each of its runs. */
public record StudyRequest(String link) implements JobRequest {
  public static final String KIND = "study";

  public static StudyRequest of(Scenario scenario) {
    return new StudyRequest(Link.write(scenario));
  }

  public static StudyRequest read(PacketReader packet) {
    return new StudyRequest(packet.text());
  }

  @Override
  public PacketWriter write() {
    return new PacketWriter().text(KIND).text(link);
  }
}
