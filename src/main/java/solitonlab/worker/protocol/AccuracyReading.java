package solitonlab.worker.protocol;

import java.util.List;
import solitonlab.model.Warning;

/**
 * What is known of one frame's accuracy.
 *
 * @param error relative, by the model's measure; NaN if it is not known
 * @param warnings only those that no earlier frame gave
 */
public record AccuracyReading(double time, double error, boolean isExact, List<Warning> warnings) {
  public static AccuracyReading read(PacketReader packet) {
    return new AccuracyReading(
        packet.number(),
        packet.number(),
        packet.flag(),
        packet.list(
            each ->
                new Warning(each.constant(Warning.Kind.values()), each.message(), each.keys())));
  }

  public PacketWriter write() {
    PacketWriter packet = new PacketWriter().number(time).number(error).flag(isExact);
    return packet.list(
        warnings, each -> packet.constant(each.kind()).message(each.message()).keys(each.remedy()));
  }
}
