package solitonlab.ui.job;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.workers.Worker;

/**
 * Makes workers from the page's two scripts: the starter for WebAssembly, and else the main one.
 */
public final class WorkerScripts {
  private WorkerScripts() {}

  /** Leaves a worker on the starter's element, where the main script finds it. */
  public static void startAhead() {
    if (hasWasm()) {
      keepSpare(startWithModule());
    }
  }

  @JSBody(script = "return typeof WebAssembly === 'object';")
  static native boolean hasWasm();

  static Worker wasmWorker() {
    Worker spare = spare();
    forgetSpare();
    return spare != null ? spare : startWithModule();
  }

  private static Worker startWithModule() {
    Worker worker = start("starter");
    postModule(worker);
    return worker;
  }

  static Worker scriptWorker() {
    return start("code");
  }

  @JSBody(
      params = "id",
      script =
          """
          var script = document.getElementById(id);
          script.address = script.address
              || URL.createObjectURL(new Blob([script.textContent], {type: 'text/javascript'}));
          return new Worker(script.address);
          """)
  private static native Worker start(String id);

  /** The page holds it gzipped and in base 64, and compiles it once for all workers. */
  @JSBody(
      params = "worker",
      script =
          """
          var module = document.getElementById('module');
          module.compiled = module.compiled || new Promise(function(done) {
            var base64 = module.textContent;
            var packed = Uint8Array.fromBase64 ? Uint8Array.fromBase64(base64)
                : Uint8Array.from(atob(base64), function(letter) { return letter.charCodeAt(0); });
            var stream = new Response(packed).body.pipeThrough(new DecompressionStream('gzip'));
            done(WebAssembly.compileStreaming(new Response(stream, {headers: {'Content-Type': 'application/wasm'}})));
          });
          module.compiled.then(function(compiled) { worker.postMessage(compiled); })
              .then(null, function() { worker.postMessage(null); });
          """)
  private static native void postModule(Worker worker);

  @JSBody(
      params = "worker",
      script =
          """
          var script = document.getElementById('starter');
          script.spare = worker;
          worker.onerror = function(event) { event.preventDefault(); script.spare = null; };
          """)
  private static native void keepSpare(Worker worker);

  @JSBody(script = "return document.getElementById('starter').spare || null;")
  private static native @Nullable Worker spare();

  @JSBody(script = "document.getElementById('starter').spare = null;")
  private static native void forgetSpare();
}
