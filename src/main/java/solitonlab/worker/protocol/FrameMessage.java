package solitonlab.worker.protocol;

import solitonlab.model.Frame;

/**
 * One frame of a run.
 *
 * @param horizon the length of the run or, if it is endless, its time scale
 */
public record FrameMessage(Frame frame, double horizon) {
  public static FrameMessage read(PacketReader packet, FrameReader frames) {
    return new FrameMessage(frames.read(packet), packet.number());
  }

  public PacketWriter write() {
    return FrameWriter.write(new PacketWriter(), frame).number(horizon);
  }
}
