package solitonlab.worker.kdv;

import solitonlab.kdv.KdvDiscretization;
import solitonlab.model.Frame;
import solitonlab.scenario.link.Link;
import solitonlab.worker.protocol.FrameReader;
import solitonlab.worker.protocol.FrameWriter;
import solitonlab.worker.protocol.JobRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

/** Asks for a {@link StepMessage} about the step of this size from a frame. */
public record StepRequest(String link, double size, Frame frame) implements JobRequest {
  public static final String KIND = "step";

  public static StepRequest read(PacketReader packet) {
    return new StepRequest(packet.text(), packet.number(), new FrameReader().read(packet));
  }

  @Override
  public PacketWriter write() {
    return FrameWriter.write(new PacketWriter().text(KIND).text(link).number(size), frame);
  }

  public StepMessage answer() {
    return new StepMessage(
        ((KdvDiscretization) Link.setup(link).discretization()).trace(frame, size));
  }
}
