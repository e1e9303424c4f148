package solitonlab.worker.protocol;

/**
 * Asks for the {@link Solution} of a link.
 *
 * @param samples along each axis, or -1 for the nodes
 * @param gauges the places at which to record the wave after every step
 */
public record SolveRequest(String link, double samples, double[] gauges) implements JobRequest {
  static final String KIND = "solve";

  static SolveRequest read(PacketReader packet) {
    return new SolveRequest(packet.text(), packet.number(), packet.numbers());
  }

  @Override
  public PacketWriter write() {
    return new PacketWriter().text(KIND).text(link).number(samples).numbers(gauges);
  }
}
