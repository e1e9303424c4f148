package solitonlab.worker.protocol;

import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

/**
 * Asks for a run's frames, each as a {@link FrameMessage}.
 *
 * @param intervals how many evenly spaced marks a span has
 * @param endless whether an endless run goes on past its horizon, while the listener wants more
 */
public record FramesRequest(String link, int intervals, boolean endless) implements JobRequest {
  static final String KIND = "frames";

  /** The marks in one span of the run on screen. */
  public static final int FRAMES_PER_SPAN = 600;

  public static FramesRequest of(Scenario scenario, int intervals) {
    return new FramesRequest(Link.write(scenario), intervals, false);
  }

  /** The run on screen. */
  public static FramesRequest live(Scenario scenario) {
    return new FramesRequest(Link.write(scenario), FRAMES_PER_SPAN, true);
  }

  static FramesRequest read(PacketReader packet) {
    return new FramesRequest(packet.text(), packet.integer(), packet.flag());
  }

  @Override
  public PacketWriter write() {
    return new PacketWriter().text(KIND).text(link).integer(intervals).flag(endless);
  }
}
