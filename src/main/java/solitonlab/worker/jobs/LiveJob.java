package solitonlab.worker.jobs;

import solitonlab.worker.protocol.Amendment;

/** A job that follows the changes to the run on screen. What it sends may then go back in time. */
public interface LiveJob extends Job {
  /** It may be told this after it has ended or failed, and then has more to do. */
  void amend(Amendment amendment);

  /**
   * Whether someone may be waiting for it to answer the next, so that it must work in short slices.
   */
  default boolean expectsAmendments() {
    return false;
  }
}
