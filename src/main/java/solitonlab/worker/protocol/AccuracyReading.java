package solitonlab.worker.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitonlab.model.Warning;

/**
 * What is known of one frame's accuracy.
 *
 * @param error relative, in the maximum norm; NaN if it is not known
 * @param warnings only those that no earlier frame gave
 */
public record AccuracyReading(double time, double error, boolean isExact, List<Warning> warnings) {
  public PacketWriter write() {
    PacketWriter packet =
        new PacketWriter().number(time).number(error).flag(isExact).integer(warnings.size());
    for (Warning warning : warnings) {
      packet.message(warning.message()).integer(warning.remedy().size());
      for (Map.Entry<String, String> change : warning.remedy().entrySet()) {
        packet.text(change.getKey()).text(change.getValue());
      }
    }
    return packet;
  }

  public static AccuracyReading read(PacketReader packet) {
    AccuracyReading reading =
        new AccuracyReading(packet.number(), packet.number(), packet.flag(), new ArrayList<>());
    for (int left = packet.integer(); left > 0; left--) {
      Warning warning = new Warning(packet.message(), new LinkedHashMap<>());
      for (int changes = packet.integer(); changes > 0; changes--) {
        warning.remedy().put(packet.text(), packet.text());
      }
      reading.warnings().add(warning);
    }
    return reading;
  }
}
