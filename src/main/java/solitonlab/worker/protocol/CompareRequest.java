package solitonlab.worker.protocol;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

/** Asks for {@link CompareNews} of the run on screen and of its variants. */
public record CompareRequest(String link, List<String> variants) implements JobRequest {
  /** A variant's frames hold about this many numbers in a span; large ones skip some times. */
  public static final int NUMBERS_PER_SPAN = 3 * 1024 * 1024;

  static final String KIND = "compare";

  public static CompareRequest of(Scenario scenario, List<Scenario> variants) {
    List<String> links = new ArrayList<>();
    variants.forEach(variant -> links.add(Link.write(variant)));
    return new CompareRequest(Link.write(scenario.solved()), links);
  }

  static CompareRequest read(PacketReader packet) {
    return new CompareRequest(packet.text(), packet.texts());
  }

  @Override
  public PacketWriter write() {
    return new PacketWriter().text(KIND).text(link).texts(variants);
  }
}
