package solitonlab.worker.protocol;

/** What a worker says of itself. Each but {@link Ready} ends the slice of work for one command. */
public sealed interface WorkerStatus {
  /** With its {@link Protocol} header. */
  double[] write();

  /** Reads what follows the header. */
  static WorkerStatus read(int header, PacketReader packet) {
    return switch (header) {
      case Protocol.READY -> new Ready(packet.flag());
      case Protocol.UNFINISHED -> new Unfinished(packet.number(), packet.number());
      case Protocol.FINISHED -> new Finished(packet.number());
      case Protocol.FAILED -> new Failed(Failure.read(packet));
      case Protocol.IDLE -> new Idle();
      default -> throw new IllegalArgumentException("Unknown header " + header);
    };
  }

  /** The worker has loaded. */
  record Ready(boolean isWasm) implements WorkerStatus {
    @Override
    public double[] write() {
      return new PacketWriter().flag(isWasm).headedBy(Protocol.READY);
    }
  }

  /** The fraction of the job that is done, and the seconds worked. */
  record Unfinished(double fraction, double seconds) implements WorkerStatus {
    @Override
    public double[] write() {
      return new PacketWriter().number(fraction).number(seconds).headedBy(Protocol.UNFINISHED);
    }
  }

  /** The job ended well, after so many seconds of work. */
  record Finished(double seconds) implements WorkerStatus {
    @Override
    public double[] write() {
      return new PacketWriter().number(seconds).headedBy(Protocol.FINISHED);
    }
  }

  /** The job cannot go on. */
  record Failed(Failure failure) implements WorkerStatus {
    @Override
    public double[] write() {
      return failure.write(new PacketWriter()).headedBy(Protocol.FAILED);
    }
  }

  /** There was no job left to go on with. */
  record Idle() implements WorkerStatus {
    @Override
    public double[] write() {
      return new PacketWriter().headedBy(Protocol.IDLE);
    }
  }
}
