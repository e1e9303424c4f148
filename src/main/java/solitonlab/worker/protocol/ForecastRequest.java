package solitonlab.worker.protocol;

import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

/** Asks for a {@link ForecastMessage}. */
public record ForecastRequest(String link) implements JobRequest {
  static final String KIND = "forecast";

  public static ForecastRequest of(Scenario scenario) {
    return new ForecastRequest(Link.write(scenario.solved()));
  }

  static ForecastRequest read(PacketReader packet) {
    return new ForecastRequest(packet.text());
  }

  @Override
  public PacketWriter write() {
    return new PacketWriter().text(KIND).text(link);
  }
}
