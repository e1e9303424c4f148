package solitonlab.worker.protocol;

import java.util.List;

/** Asks for {@link CompareProgress} of the run on screen and of its variants. */
public record CompareRequest(RunPlan plan, List<RunPlan> variants) implements JobRequest {
  /** A variant's frames hold about this many numbers in a span; large ones skip some times. */
  public static final int NUMBERS_PER_SPAN = 3 * 1024 * 1024;

  public static final String KIND = "compare";

  public static CompareRequest read(PacketReader packet) {
    return new CompareRequest(RunPlan.read(packet), packet.list(RunPlan::read));
  }

  @Override
  public PacketWriter write() {
    PacketWriter packet = plan.write(new PacketWriter().text(KIND));
    return packet.list(variants, variant -> variant.write(packet));
  }
}
