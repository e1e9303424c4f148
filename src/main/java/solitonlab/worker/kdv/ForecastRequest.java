package solitonlab.worker.kdv;

import solitonlab.kdv.KdvModel;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.text.InputException;
import solitonlab.worker.protocol.JobRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

/** Asks for a {@link ForecastMessage}. */
public record ForecastRequest(String link) implements JobRequest {
  public static final String KIND = "forecast";

  public static ForecastRequest of(Scenario scenario) {
    return new ForecastRequest(Link.write(scenario.solved()));
  }

  public static ForecastRequest read(PacketReader packet) {
    return new ForecastRequest(packet.text());
  }

  @Override
  public PacketWriter write() {
    return new PacketWriter().text(KIND).text(link);
  }

  /** Throws an {@link InputException} if the theory does not cover the problem. */
  public ForecastMessage answer() {
    Problem problem = Link.setup(link).problem();
    return new ForecastMessage(((KdvModel) problem.model()).forecast(problem));
  }
}
