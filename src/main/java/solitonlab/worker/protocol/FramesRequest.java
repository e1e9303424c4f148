package solitonlab.worker.protocol;

import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.solver.Meter;

/**
 * Asks for a run's frames, each as a {@link FrameMessage}.
 *
 * @param intervals how many evenly spaced marks a span has
 * @param endless whether an endless run goes on past its horizon, while the listener wants more
 * @param revision as in an {@link Amendment}
 */
public record FramesRequest(
    RunPlan plan, int intervals, boolean endless, int revision, List<Meter> meters)
    implements JobRequest {
  public static final String KIND = "frames";

  /** The marks in one span of the run on screen. */
  public static final int FRAMES_PER_SPAN = 600;

  public static FramesRequest of(Scenario scenario, int intervals) {
    return new FramesRequest(RunPlan.of(scenario), intervals, false, 0, List.of());
  }

  public static FramesRequest read(PacketReader packet) {
    return new FramesRequest(
        RunPlan.read(packet),
        packet.integer(),
        packet.flag(),
        packet.integer(),
        packet.list(SeriesRows::readMeter));
  }

  @Override
  public PacketWriter write() {
    PacketWriter packet =
        plan.write(new PacketWriter().text(KIND))
            .integer(intervals)
            .flag(endless)
            .integer(revision);
    return packet.list(meters, meter -> SeriesRows.write(packet, meter));
  }
}
