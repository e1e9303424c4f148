package solitonlab.worker.kdv;

import solitonlab.kdv.imex.Stage;
import solitonlab.kdv.imex.StepAnatomy;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

/** A step, taken apart. */
public record StepMessage(StepAnatomy anatomy) {
  public static StepMessage read(PacketReader packet) {
    return new StepMessage(
        new StepAnatomy(
            packet.number(),
            packet.constant(StepAnatomy.Prediction.values()),
            packet.rows(),
            packet.rows(),
            packet.list(StepMessage::stage)));
  }

  public PacketWriter write() {
    PacketWriter packet = new PacketWriter().number(anatomy.size()).constant(anatomy.prediction());
    packet.rows(anatomy.explicit()).rows(anatomy.implicit());
    return packet.list(
        anatomy.stages(),
        stage ->
            packet
                .rows(stage.start())
                .rows(stage.lowOrder())
                .rows(stage.highOrder())
                .rows(stage.limited())
                .rows(stage.result()));
  }

  private static Stage stage(PacketReader packet) {
    return new Stage(packet.rows(), packet.rows(), packet.rows(), packet.rows(), packet.rows());
  }
}
