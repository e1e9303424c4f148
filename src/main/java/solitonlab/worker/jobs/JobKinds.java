package solitonlab.worker.jobs;

import java.util.Objects;
import solitonlab.model.Problem;
import solitonlab.model.StepTracer;
import solitonlab.scenario.link.Link;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.CompareRequest;
import solitonlab.worker.protocol.ForecastMessage;
import solitonlab.worker.protocol.ForecastRequest;
import solitonlab.worker.protocol.FramesRequest;
import solitonlab.worker.protocol.ImportRequest;
import solitonlab.worker.protocol.JobRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.SolveRequest;
import solitonlab.worker.protocol.StepMessage;
import solitonlab.worker.protocol.StepRequest;
import solitonlab.worker.protocol.StudyRequest;

/** The job that answers each kind of request. */
public final class JobKinds {
  private JobKinds() {}

  /** Any job of the solver. */
  public static Job start(PacketReader packet) {
    return solving(JobRequest.read(packet));
  }

  /** The same, or an import. Only the script calls this, so the module carries no importer. */
  public static Job startOrImport(PacketReader packet) {
    JobRequest request = JobRequest.read(packet);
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
      return new OneAnswerJob(() -> trace(step).write());
    } else if (request instanceof ForecastRequest forecast) {
      return new OneAnswerJob(() -> forecast(forecast).write());
    }
    throw new IllegalArgumentException("No job answers " + request);
  }

  private static StepMessage trace(StepRequest request) {
    StepTracer tracer = Link.setup(request.link()).discretization().stepTracer();
    return new StepMessage(Objects.requireNonNull(tracer).trace(request.frame(), request.size()));
  }

  private static ForecastMessage forecast(ForecastRequest request) {
    Problem problem = Link.setup(request.link()).problem();
    return new ForecastMessage(problem.model().forecast(problem));
  }
}
