package solitonlab.worker.protocol;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.State;

/** Puts a frame into a packet, for a {@link FrameReader}. */
public final class FrameWriter {
  private FrameWriter() {}

  public static PacketWriter write(PacketWriter packet, Frame frame) {
    return write(packet, frame, null);
  }

  /** A field that is as it was in the reader's previous frame travels as an empty row. */
  public static PacketWriter write(PacketWriter packet, Frame frame, @Nullable Frame previous) {
    double[][] fields = new double[frame.fields().length][];
    for (int field = 0; field < fields.length; field++) {
      boolean same =
          previous != null && Arrays.equals(frame.fields()[field], previous.fields()[field]);
      fields[field] = same ? new double[0] : frame.fields()[field];
    }
    packet.number(frame.time()).integer(frame.steps());
    PacketWriter grid = new PacketWriter();
    describe(grid, frame.grid().x());
    Axis y = frame.grid().y();
    grid.flag(y != null);
    if (y != null) {
      describe(grid, y);
    }
    return packet.numbers(grid.toArray()).rows(fields).numbers(frame.tallies());
  }

  static PacketWriter writeState(PacketWriter packet, @Nullable State state) {
    return state == null ? packet.flag(false) : write(packet.flag(true), state.asFrame());
  }

  private static void describe(PacketWriter packet, Axis axis) {
    Side side = axis.side();
    packet
        .constant(side.ends().left())
        .constant(side.ends().right())
        .integer(axis.degree())
        .flag(axis.isUniform());
    if (axis.isUniform()) {
      packet
          .number(side.from())
          .number(side.to())
          .integer(axis.cells())
          .flag(axis.isFourier())
          .flag(axis.isCentred());
    } else {
      packet.numbers(axis.edges());
    }
  }
}
