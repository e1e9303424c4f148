package solitonlab.worker.protocol;

/**
 * The first number of every message. A worker answers each command with one slice of work: any
 * number of {@link #DATA} messages, then a {@link WorkerStatus} that ends the slice. So it rests
 * when it is not asked.
 */
public final class Protocol {
  /** Command: drop the job, if any, and begin the one that follows. */
  public static final int START = 0;

  /** Command: go on with the job. */
  public static final int CONTINUE = 1;

  /** Command: tell the job of the {@link Amendment} that follows. It does no work yet. */
  public static final int AMEND = 8;

  /** A packet from the job. */
  public static final int DATA = 3;

  // The headers of each kind of WorkerStatus.
  static final int READY = 2;
  static final int UNFINISHED = 4;
  static final int FINISHED = 5;
  static final int FAILED = 6;
  static final int IDLE = 7;

  private Protocol() {}
}
