package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Frame;
import solitonlab.model.Stage;
import solitonlab.model.StepAnatomy;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.worker.protocol.FrameReader;
import solitonlab.worker.protocol.FrameWriter;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

/** Takes one step from a frame, and sends its {@link StepAnatomy}. */
public final class StepJob implements Job {
  static final String KIND = "step";

  private final Setup setup;
  private final double size;
  private final Frame frame;

  StepJob(PacketReader request) {
    setup = Setup.ofLink(request.text());
    size = request.number();
    frame = new FrameReader().read(request);
  }

  public static PacketWriter request(Scenario scenario, Frame frame, double size) {
    return FrameWriter.write(
        new PacketWriter().text(KIND).text(Link.write(scenario.solved())).number(size), frame);
  }

  public static StepAnatomy read(PacketReader packet) {
    StepAnatomy anatomy = new StepAnatomy(packet.number(), new ArrayList<>());
    int count = packet.integer();
    for (int left = packet.integer(); left > 0; left--) {
      anatomy
          .stages()
          .add(
              new Stage(
                  fields(packet, count),
                  fields(packet, count),
                  fields(packet, count),
                  fields(packet, count),
                  fields(packet, count)));
    }
    return anatomy;
  }

  @Override
  public boolean advance(Outbox outbox) {
    List<Stage> stages =
        StepAnatomy.of(setup.problem().equation(), setup.discretization(), frame, size).stages();
    PacketWriter packet =
        new PacketWriter().number(size).integer(frame.fields().length).integer(stages.size());
    for (Stage stage : stages) {
      for (double[][] part :
          List.of(
              stage.start(),
              stage.lowOrder(),
              stage.highOrder(),
              stage.limited(),
              stage.result())) {
        for (double[] field : part) {
          packet.numbers(field);
        }
      }
    }
    outbox.send(packet);
    return false;
  }

  @Override
  public double progress() {
    return 0;
  }

  private static double[][] fields(PacketReader packet, int count) {
    double[][] fields = new double[count][];
    for (int field = 0; field < count; field++) {
      fields[field] = packet.numbers();
    }
    return fields;
  }
}
