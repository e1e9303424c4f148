package solitonlab.worker.jobs;

import java.util.ArrayList;
import solitonlab.model.Problem;
import solitonlab.model.SolitonForecast;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

/** Sends a scenario's {@link SolitonForecast}, or fails with the reason why it has none. */
public final class ForecastJob implements Job {
  static final String KIND = "forecast";

  private final Problem problem;

  ForecastJob(PacketReader request) {
    problem = Setup.ofLink(request.text()).problem();
  }

  public static PacketWriter request(Scenario scenario) {
    return new PacketWriter().text(KIND).text(Link.write(scenario.solved()));
  }

  public static SolitonForecast read(PacketReader packet) {
    SolitonForecast forecast =
        new SolitonForecast(packet.number(), new ArrayList<>(), packet.text());
    for (int left = packet.integer(); left > 0; left--) {
      forecast.solitons().add(new SolitonForecast.Soliton(packet.number(), packet.number()));
    }
    return forecast;
  }

  @Override
  public boolean advance(Outbox outbox) {
    SolitonForecast forecast = SolitonForecast.of(problem);
    PacketWriter packet =
        new PacketWriter()
            .number(forecast.level())
            .text(forecast.caveat())
            .integer(forecast.solitons().size());
    for (SolitonForecast.Soliton soliton : forecast.solitons()) {
      packet.number(soliton.height()).number(soliton.speed());
    }
    outbox.send(packet);
    return false;
  }

  @Override
  public double progress() {
    return 0;
  }
}
