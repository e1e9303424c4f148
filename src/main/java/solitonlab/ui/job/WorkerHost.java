package solitonlab.ui.job;

import java.util.function.Consumer;
import solitonlab.worker.protocol.PacketReader;

/** What a {@link Lane} needs of the browser. */
public interface WorkerHost {
  /** One worker. */
  interface Port {
    void post(double[] command);

    void terminate();

    boolean isWasm();
  }

  /** Starts a worker. Neither callback is called before this returns, or after a terminate. */
  Port open(Consumer<PacketReader> messages, Runnable death);

  /** From now on, new workers run JavaScript. */
  void giveUpWasm();

  void after(int milliseconds, Runnable action);
}
