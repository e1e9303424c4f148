package solitonlab.worker.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.model.State;

/**
 * One frame of a run. It takes the place of any that were sent for its time or a later one.
 *
 * @param horizon the length of the run or, if it is endless, its time scale
 * @param revision that of the latest {@link Amendment} that the run has heard of
 * @param state now and then, what the run could be resumed from
 */
public record FrameMessage(
    Frame frame, double horizon, int revision, List<SeriesRows> series, @Nullable State state) {
  public static FrameMessage read(PacketReader packet, FrameReader frames) {
    return new FrameMessage(
        frames.read(packet),
        packet.number(),
        packet.integer(),
        packet.list(SeriesRows::read),
        new FrameReader().readState(packet));
  }

  /** Without the fields that are the same in the frame that was sent before it. */
  public PacketWriter writeAfter(@Nullable Frame previous) {
    PacketWriter packet =
        FrameWriter.write(new PacketWriter(), frame, previous).number(horizon).integer(revision);
    return FrameWriter.writeState(packet.list(series, rows -> rows.write(packet)), state);
  }
}
