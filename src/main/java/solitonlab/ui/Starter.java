package solitonlab.ui;

import solitonlab.ui.job.WorkerScripts;
import solitonlab.worker.runtime.WasmWorker;
import solitonlab.worker.runtime.WorkerScope;

/**
 * The entry of a small script at the top of the page. There it starts the first worker and has the
 * module compiled, so that both are ready when the main script has been parsed. In a worker it runs
 * the WebAssembly module.
 */
public final class Starter {
  private Starter() {}

  public static void main(String[] arguments) {
    if (WorkerScope.isWorker()) {
      WasmWorker.start();
    } else {
      WorkerScripts.startAhead();
    }
  }
}
