package solitonlab.ui;

import solitonlab.ui.job.WorkerScripts;
import solitonlab.worker.runtime.WasmWorker;
import solitonlab.worker.runtime.WorkerScope;

/**
 * The entry of a small script at the top of the page. There it starts the first worker, which then
 * boots while the main script is parsed. In a worker it runs the WebAssembly module.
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
