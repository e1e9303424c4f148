package solitonlab.worker.jobs;

import solitonlab.worker.kdv.ForecastRequest;
import solitonlab.worker.kdv.StepRequest;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.CompareRequest;
import solitonlab.worker.protocol.FramesRequest;
import solitonlab.worker.protocol.ImportRequest;
import solitonlab.worker.protocol.JobRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.SolveRequest;
import solitonlab.worker.protocol.StudyRequest;

/** The job that answers each kind of request. */
public final class JobKinds {
  private JobKinds() {}

  /** Any job of the solver. */
  public static Job start(PacketReader packet) {
    return solving(read(packet));
  }

  /** The same, or an import. Only the script calls this, so the module carries no importer. */
  public static Job startOrImport(PacketReader packet) {
    JobRequest request = read(packet);
    return request instanceof ImportRequest file ? new ImportJob(file) : solving(request);
  }

  private static Job solving(JobRequest request) {
    if (request instanceof FramesRequest frames) {
      return new FramesJob(frames);
    } else if (request instanceof SolveRequest solve) {
      return new SolveJob(solve);
    } else if (request instanceof AccuracyRequest accuracy) {
      return new AccuracyJob(accuracy);
    } else if (request instanceof StudyRequest study) {
      return new StudyJob(study);
    } else if (request instanceof CompareRequest compare) {
      return new CompareJob(compare);
    } else if (request instanceof StepRequest step) {
      return new OneAnswerJob(() -> step.answer().write());
    } else if (request instanceof ForecastRequest forecast) {
      return new OneAnswerJob(() -> forecast.answer().write());
    }
    throw new IllegalArgumentException("No job answers this request");
  }

  public static JobRequest read(PacketReader packet) {
    String kind = packet.text();
    return switch (kind) {
      case FramesRequest.KIND -> FramesRequest.read(packet);
      case SolveRequest.KIND -> SolveRequest.read(packet);
      case AccuracyRequest.KIND -> AccuracyRequest.read(packet);
      case StudyRequest.KIND -> StudyRequest.read(packet);
      case CompareRequest.KIND -> CompareRequest.read(packet);
      case StepRequest.KIND -> StepRequest.read(packet);
      case ForecastRequest.KIND -> ForecastRequest.read(packet);
      case ImportRequest.KIND -> ImportRequest.read(packet);
      default -> throw new IllegalArgumentException("Unknown job " + kind);
    };
  }
}
