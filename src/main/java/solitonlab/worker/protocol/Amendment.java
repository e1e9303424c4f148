package solitonlab.worker.protocol;

import java.util.List;
import solitonlab.solver.Meter;

/**
 * News for a job that is under way, or has ended.
 *
 * @param revision counts the changes that the page has made
 * @param changes one for each of the job's runs, or none
 * @param meters what the run on screen records from now on
 */
public record Amendment(int revision, List<TimedChange> changes, List<Meter> meters) {
  public static Amendment of(List<TimedChange> changes) {
    return new Amendment(0, changes, List.of());
  }

  public static Amendment read(PacketReader packet) {
    return new Amendment(
        packet.integer(), packet.list(TimedChange::read), packet.list(SeriesRows::readMeter));
  }

  public PacketWriter write() {
    PacketWriter packet = new PacketWriter().integer(revision);
    return packet
        .list(changes, change -> change.write(packet))
        .list(meters, meter -> SeriesRows.write(packet, meter));
  }
}
