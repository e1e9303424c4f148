package solitonlab.worker.protocol;

import solitonlab.grid.Axis;
import solitonlab.model.Frame;

/** Puts a frame into a packet, for a {@link FrameReader}. */
public final class FrameWriter {
  private FrameWriter() {}

  public static PacketWriter write(PacketWriter packet, Frame frame) {
    packet.number(frame.time()).integer(frame.steps());
    PacketWriter grid = new PacketWriter();
    describe(grid, frame.grid().x());
    Axis y = frame.grid().y();
    grid.flag(y != null);
    if (y != null) {
      describe(grid, y);
    }
    packet.numbers(grid.toArray()).integer(frame.fields().length);
    for (double[] field : frame.fields()) {
      packet.numbers(field);
    }
    return packet;
  }

  private static void describe(PacketWriter packet, Axis axis) {
    packet.number(axis.period().from()).number(axis.period().to()).flag(axis.isFourier());
    packet.integer(axis.isFourier() ? axis.size() : axis.cells()).integer(axis.degree());
  }
}
