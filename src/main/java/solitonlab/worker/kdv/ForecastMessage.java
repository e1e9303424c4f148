package solitonlab.worker.kdv;

import solitonlab.kdv.scattering.SolitonForecast;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

/** The solitons that theory promises. */
public record ForecastMessage(SolitonForecast forecast) {
  public static ForecastMessage read(PacketReader packet) {
    return new ForecastMessage(
        new SolitonForecast(
            packet.number(),
            packet.list(each -> new SolitonForecast.Soliton(each.number(), each.number())),
            packet.text()));
  }

  public PacketWriter write() {
    PacketWriter packet = new PacketWriter().number(forecast.level());
    packet.list(forecast.solitons(), each -> packet.number(each.height()).number(each.speed()));
    return packet.text(forecast.caveat());
  }
}
