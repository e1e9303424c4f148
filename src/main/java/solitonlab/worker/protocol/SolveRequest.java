package solitonlab.worker.protocol;

import java.util.List;

/**
 * Asks for the {@link Solution} of a link.
 *
 * @param samples along each axis, or -1 for the nodes
 * @param gauges the places at which to record the wave after every step
 * @param gaugesY their y on a plane; else empty
 * @param since the time from which extremes count, if one is given
 * @param behind the place whose overtopping is wanted, if any
 * @param check whether to find the error as the accuracy badge does
 * @param changes as the script gave them: in any order, and with only the changed keys as a link
 */
public record SolveRequest(
    String link,
    double samples,
    double[] gauges,
    double[] gaugesY,
    double[] since,
    double[] behind,
    boolean check,
    List<TimedChange> changes)
    implements JobRequest {
  public static final String KIND = "solve";

  public static SolveRequest read(PacketReader packet) {
    return new SolveRequest(
        packet.text(),
        packet.number(),
        packet.numbers(),
        packet.numbers(),
        packet.numbers(),
        packet.numbers(),
        packet.flag(),
        packet.list(TimedChange::read));
  }

  @Override
  public PacketWriter write() {
    PacketWriter packet =
        new PacketWriter()
            .text(KIND)
            .text(link)
            .number(samples)
            .numbers(gauges)
            .numbers(gaugesY)
            .numbers(since)
            .numbers(behind)
            .flag(check);
    return packet.list(changes, change -> change.write(packet));
  }
}
