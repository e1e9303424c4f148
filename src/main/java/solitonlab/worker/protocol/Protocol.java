package solitonlab.worker.protocol;

/**
 * The first number of every message. A worker answers each command with one slice of work: any
 * number of {@link #DATA} messages, then one that ends the slice. So it rests when it is not asked.
 */
public final class Protocol {
  /** Command: drop the job, if any, and begin the one that follows. */
  public static final int START = 0;

  /** Command: go on with the job. */
  public static final int CONTINUE = 1;

  /** The worker has loaded; then whether it runs WebAssembly. */
  public static final int READY = 2;

  /** A packet from the job. */
  public static final int DATA = 3;

  /** Ends a slice; then the fraction done and the seconds worked. */
  public static final int UNFINISHED = 4;

  /** Ends a slice; then the seconds worked. */
  public static final int FINISHED = 5;

  /** Ends a slice; then the key to blame and the message. */
  public static final int FAILED = 6;

  /** Ends a slice for which there was no job left. */
  public static final int IDLE = 7;

  private Protocol() {}
}
