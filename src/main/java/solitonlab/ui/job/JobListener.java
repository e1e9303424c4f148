package solitonlab.ui.job;

import solitonlab.text.InputException;
import solitonlab.worker.protocol.PacketReader;

/** What the page hears of a job. */
@FunctionalInterface
public interface JobListener {
  void received(PacketReader packet);

  default void progress(double fraction, double seconds) {}

  /** The job ended well, after this much time in the worker. */
  default void finished(double seconds) {}

  /** The job begins again in another worker, and will send everything anew. */
  default void restarted() {}

  default void failed(InputException failure) {}

  /** False pauses the job until {@link Lane#resume}. */
  default boolean wantsMore() {
    return true;
  }
}
