package solitonlab.worker.protocol;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.text.InputException;

/**
 * How far one of the compared runs has got.
 *
 * @param run 0 for the one on screen, whose frames the page has already
 * @param frame null for run 0, and after a failure
 */
public record CompareProgress(
    int run,
    int steps,
    double seconds,
    double time,
    @Nullable Frame frame,
    @Nullable Failure failure) {

  public static CompareProgress failed(int run, InputException cause) {
    return new CompareProgress(run, 0, 0, Double.NaN, null, Failure.of(cause));
  }

  /** Each run has a reader of its own. */
  public static CompareProgress read(PacketReader packet, IntFunction<FrameReader> readers) {
    int run = packet.integer();
    return new CompareProgress(
        run,
        packet.integer(),
        packet.number(),
        packet.number(),
        packet.flag() ? readers.apply(run).read(packet) : null,
        packet.flag() ? Failure.read(packet) : null);
  }

  public PacketWriter write() {
    return writeAfter(null);
  }

  /** Leaves out the fields that are as in this run's previous frame. */
  public PacketWriter writeAfter(@Nullable Frame previous) {
    PacketWriter packet =
        new PacketWriter().integer(run).integer(steps).number(seconds).number(time);
    packet.flag(frame != null);
    if (frame != null) {
      FrameWriter.write(packet, frame, previous);
    }
    packet.flag(failure != null);
    return failure == null ? packet : failure.write(packet);
  }
}
