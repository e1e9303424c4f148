package solitonlab.worker.protocol;

import java.util.List;
import java.util.Map;
import solitonlab.text.Message;

/**
 * The answer to solitonLab.solve.
 *
 * @param mass at the start and at the end, as is the energy
 * @param numbers further results, by name
 * @param arrays the places x and y, the fields, and the times of the gauges, by name
 * @param gauges a row for each gauge that was asked for
 */
public record Solution(
    double time,
    int steps,
    int nodes,
    double seconds,
    double[] mass,
    double[] energy,
    Map<String, Double> numbers,
    Map<String, double[]> arrays,
    double[][] gauges,
    List<Message> warnings) {

  public static Solution read(PacketReader packet) {
    return new Solution(
        packet.number(),
        packet.integer(),
        packet.integer(),
        packet.number(),
        packet.numbers(),
        packet.numbers(),
        packet.named(PacketReader::number),
        packet.named(PacketReader::numbers),
        packet.rows(),
        packet.list(PacketReader::message));
  }

  public PacketWriter write() {
    PacketWriter packet =
        new PacketWriter().number(time).integer(steps).integer(nodes).number(seconds);
    packet
        .numbers(mass)
        .numbers(energy)
        .named(numbers, packet::number)
        .named(arrays, packet::numbers);
    return packet.rows(gauges).list(warnings, packet::message);
  }
}
