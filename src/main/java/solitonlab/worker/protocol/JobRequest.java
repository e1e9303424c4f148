package solitonlab.worker.protocol;

/** What the page asks of a worker. Its packet starts with the name of its kind. */
@FunctionalInterface
public interface JobRequest {
  PacketWriter write();

  static JobRequest read(PacketReader packet) {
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
