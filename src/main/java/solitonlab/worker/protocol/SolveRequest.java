package solitonlab.worker.protocol;

/**
 * Asks for the {@link Solution} of a link.
 *
 * @param samples along each axis, or -1 for the nodes
 */
public record SolveRequest(String link, double samples) implements JobRequest {
  static final String KIND = "solve";

  static SolveRequest read(PacketReader packet) {
    return new SolveRequest(packet.text(), packet.number());
  }

  @Override
  public PacketWriter write() {
    return new PacketWriter().text(KIND).text(link).number(samples);
  }
}
