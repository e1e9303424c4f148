package solitonlab.worker.protocol;

/**
 * Asks for the {@link Solution} of a link.
 *
 * @param samples along each axis, or -1 for the nodes
 * @param gauges the places at which to record the wave after every step
 * @param check whether to find the error as the accuracy badge does
 */
public record SolveRequest(String link, double samples, double[] gauges, boolean check)
    implements JobRequest {
  static final String KIND = "solve";

  public SolveRequest(String link, double samples, double[] gauges) {
    this(link, samples, gauges, false);
  }

  static SolveRequest read(PacketReader packet) {
    return new SolveRequest(packet.text(), packet.number(), packet.numbers(), packet.flag());
  }

  @Override
  public PacketWriter write() {
    return new PacketWriter().text(KIND).text(link).number(samples).numbers(gauges).flag(check);
  }
}
