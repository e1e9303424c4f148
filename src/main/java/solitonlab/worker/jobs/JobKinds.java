package solitonlab.worker.jobs;

import solitonlab.worker.protocol.PacketReader;

/** Every kind of job, by the name with which its request starts. */
public final class JobKinds {
  private JobKinds() {}

  public static Job start(PacketReader request) {
    String kind = request.text();
    return switch (kind) {
      case FramesJob.KIND -> new FramesJob(request);
      case SolveJob.KIND -> new SolveJob(request);
      case AccuracyJob.KIND -> new AccuracyJob(request);
      case StudyJob.KIND -> new StudyJob(request);
      case CompareJob.KIND -> new CompareJob(request);
      case StepJob.KIND -> new StepJob(request);
      case ForecastJob.KIND -> new ForecastJob(request);
      default -> throw new IllegalArgumentException("Unknown job " + kind);
    };
  }
}
