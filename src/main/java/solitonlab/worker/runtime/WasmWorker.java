package solitonlab.worker.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.MessageEvent;
import solitonlab.worker.protocol.MessageBatch;
import solitonlab.worker.protocol.Protocol;

/**
 * A worker that runs the WebAssembly module. Its first message is the module, gzipped and in base
 * 64, and the {@link Protocol} follows. If the module won't load, it answers commands with null.
 *
 * <p>Loading must allocate little. WebKit first collects a worker's garbage after 4 MB, and crashes
 * if that collection falls into the making of an instance: it frees some of the instance's types.
 */
public final class WasmWorker {
  @JSFunctor
  private interface Compiled extends JSObject {
    void accept(@Nullable JSObject module);
  }

  private final List<MessageEvent> early = new ArrayList<>();

  private WasmWorker() {}

  public static void start() {
    WorkerScope.listen(new WasmWorker()::unpack);
  }

  private void unpack(MessageEvent packed) {
    WorkerScope.listen(early::add);
    compile(packed, this::load);
  }

  private void load(@Nullable JSObject module) {
    MessageBatch answers = WorkerScope.newBatch();
    Consumer<MessageEvent> listener;
    try {
      listener =
          WorkerScope.serving(
              new WasmEngine(Objects.requireNonNull(module), answers::add), answers, true);
    } catch (RuntimeException unsupported) {
      listener = command -> refuse();
    }
    WorkerScope.listen(listener);

    early.forEach(listener);
  }

  /** The callback runs in a task: inside a promise, the page would not hear of a trap. */
  @JSBody(
      params = {"event", "done"},
      script =
          """
          var finish = function(module) { setTimeout(done, 0, module); };
          Promise.resolve(event.data).then(function(base64) {
            var packed = Uint8Array.fromBase64 ? Uint8Array.fromBase64(base64)
                : Uint8Array.from(atob(base64), function(letter) { return letter.charCodeAt(0); });
            var stream = new Response(packed).body.pipeThrough(new DecompressionStream('gzip'));
            return WebAssembly.compileStreaming(new Response(stream, {headers: {'Content-Type': 'application/wasm'}}));
          }).then(finish, function() { finish(null); });
          """)
  private static native void compile(MessageEvent event, Compiled done);

  @JSBody(script = "self.postMessage(null);")
  private static native void refuse();
}
