package solitonlab.worker.protocol;

/**
 * Asks for an {@link AccuracyReading} of each frame of the run on screen.
 *
 * @param estimates whether to make a second run; without one, an error is known only against an
 *     exact solution
 * @param behind the line beyond which a coast counts its water, or NaN
 * @param intervals the number of readings in a span
 */
public record AccuracyRequest(RunPlan plan, boolean estimates, double behind, int intervals)
    implements JobRequest {
  public static final String KIND = "accuracy";

  public AccuracyRequest(RunPlan plan, boolean estimates, double behind) {
    this(plan, estimates, behind, FramesRequest.FRAMES_PER_SPAN);
  }

  public static AccuracyRequest read(PacketReader packet) {
    return new AccuracyRequest(
        RunPlan.read(packet), packet.flag(), packet.number(), packet.integer());
  }

  @Override
  public PacketWriter write() {
    return plan.write(new PacketWriter().text(KIND))
        .flag(estimates)
        .number(behind)
        .integer(intervals);
  }
}
