package solitonlab.worker.protocol;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitonlab.text.Message;

/**
 * The answer to solitonLab.solve.
 *
 * @param mass at the start and at the end, as is the energy
 * @param arrays the places x and y, and the fields by name
 */
public record Solution(
    double time,
    int steps,
    int nodes,
    double seconds,
    double[] mass,
    double[] energy,
    Map<String, double[]> arrays,
    List<Message> warnings) {

  public static Solution read(PacketReader packet) {
    Map<String, double[]> arrays = new LinkedHashMap<>();
    for (int left = packet.integer(); left > 0; left--) {
      arrays.put(packet.text(), packet.numbers());
    }
    List<Message> warnings = packet.list(PacketReader::message);
    return new Solution(
        packet.number(),
        packet.integer(),
        packet.integer(),
        packet.number(),
        packet.numbers(),
        packet.numbers(),
        arrays,
        warnings);
  }

  public PacketWriter write() {
    PacketWriter packet = new PacketWriter().integer(arrays.size());
    for (Map.Entry<String, double[]> array : arrays.entrySet()) {
      packet.text(array.getKey()).numbers(array.getValue());
    }
    packet.list(warnings, packet::message);
    return packet
        .number(time)
        .integer(steps)
        .integer(nodes)
        .number(seconds)
        .numbers(mass)
        .numbers(energy);
  }
}
