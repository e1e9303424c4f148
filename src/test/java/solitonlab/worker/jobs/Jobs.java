package solitonlab.worker.jobs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.text.Message;
import solitonlab.worker.protocol.FrameMessage;
import solitonlab.worker.protocol.FrameReader;
import solitonlab.worker.protocol.FramesRequest;
import solitonlab.worker.protocol.JobRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;
import solitonlab.worker.protocol.Solution;
import solitonlab.worker.protocol.SolveRequest;
import solitonlab.worker.protocol.TimedChange;

/** Runs a job to its end on the test's own thread. */
public final class Jobs {
  private Jobs() {}

  public static List<PacketReader> packets(JobRequest request) {
    List<PacketReader> packets = new ArrayList<>();
    Job job = JobKinds.start(new PacketReader(request.write().toArray()));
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
  public static List<Frame> frames(Scenario scenario) {
    FrameReader reader = new FrameReader();
    return packets(FramesRequest.of(scenario, FramesRequest.FRAMES_PER_SPAN)).stream()
        .map(packet -> FrameMessage.read(packet, reader).frame())
        .toList();
  }

  /** A request to solve on a line. */
  public static SolveRequest request(
      String link,
      int samples,
      double[] gauges,
      double[] behind,
      boolean check,
      List<TimedChange> changes) {
    return new SolveRequest(
        link, samples, gauges, new double[0], new double[0], behind, check, changes);
  }

  /** As solitonLab.solve does it. */
  public static Solution solve(String link, int samples, boolean check) {
    return Solution.read(
        packets(request(link, samples, new double[0], new double[0], check, List.of())).get(0));
  }

  /** u and, for a pair, v. */
  static double[][] fields(Solution solution) {
    double[] v = solution.arrays().get("v");
    double[] u = solution.arrays().get("u");
    return v == null ? new double[][] {u} : new double[][] {u, v};
  }

  public static List<String> warningIds(Solution solution) {
    return solution.warnings().stream().map(Message::id).toList();
  }

  public static Scenario scenario(String link) {
    return Link.read(link).accepted();
  }
}
