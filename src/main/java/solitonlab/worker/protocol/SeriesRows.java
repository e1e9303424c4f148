package solitonlab.worker.protocol;

import solitonlab.solver.Meter;

/** What a {@link Meter} has recorded since the frame before. */
public record SeriesRows(Meter meter, double[][] rows) {
  static SeriesRows read(PacketReader packet) {
    return new SeriesRows(readMeter(packet), packet.rows());
  }

  PacketWriter write(PacketWriter packet) {
    return write(packet, meter).rows(rows);
  }

  static Meter readMeter(PacketReader packet) {
    return new Meter(packet.list(PacketReader::number));
  }

  static PacketWriter write(PacketWriter packet, Meter meter) {
    return packet.list(meter.places(), packet::number);
  }
}
