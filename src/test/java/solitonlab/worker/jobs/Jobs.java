package solitonlab.worker.jobs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.worker.protocol.FrameReader;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

/** Runs a job to its end on the test's own thread. */
final class Jobs {
  private Jobs() {}

  static List<PacketReader> packets(PacketWriter request) {
    List<PacketReader> packets = new ArrayList<>();
    Job job = JobKinds.start(new PacketReader(request.toArray()));
    Outbox outbox =
        new Outbox() {
          private int ticks;

          @Override
          public void send(PacketWriter packet) {
            packets.add(new PacketReader(packet.toArray()));
          }

          @Override
          public double seconds() {
            return ticks++;
          }
        };
    while (job.advance(outbox)) {
      assertTrue(job.progress() >= 0 && job.progress() <= 1 + 1e-9, "progress " + job.progress());
    }
    return packets;
  }

  /** Those of the run on screen. */
  static List<Frame> frames(Scenario scenario) {
    FrameReader reader = new FrameReader();
    return packets(FramesJob.request(scenario, FramesJob.FRAMES_PER_SPAN)).stream()
        .map(reader::read)
        .toList();
  }

  static Scenario scenario(String link) {
    return Link.read(link).accepted();
  }
}
