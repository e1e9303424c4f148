package solitonlab.worker.jobs;

import solitonlab.worker.protocol.Amendment;

/** A job that follows the changes to the run on screen. What it sends may then go back in time. */
public interface LiveJob extends Job {
  /**
   * Takes in a change. This may come after the job has ended or failed, and gives it more to do.
   */
  void amend(Amendment amendment);

  /**
   * Whether an amendment may come that needs a quick answer, so that the job must work in short
   * slices.
   */
  default boolean expectsAmendments() {
    return false;
  }
}
