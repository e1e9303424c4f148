package solitonlab.worker.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.MessageEvent;
import solitonlab.worker.protocol.MessageBatch;
import solitonlab.worker.protocol.Protocol;

/**
 * A worker that runs the WebAssembly module. The page sends it compiled, or null if it would not
 * compile, and commands of the {@link Protocol} wait until then. Without a module that loads, they
 * are answered with null.
 *
 * <p>Loading must allocate little. WebKit first collects a worker's garbage after 4 MB, and crashes
 * if that collection falls into the making of an instance: it frees some of the instance's types.
 */
public final class WasmWorker {
  private final List<MessageEvent> early = new ArrayList<>();

  private WasmWorker() {}

  public static void start() {
    WasmWorker worker = new WasmWorker();
    WorkerScope.listen(worker::await);
    onUnreadable(event -> worker.load(null));
  }

  private void await(MessageEvent event) {
    if (holdsModule(event)) {
      load((JSObject) event.getData());
    } else {
      early.add(event);
    }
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

  @JSBody(
      params = "event",
      script = "return event.data === null || event.data instanceof WebAssembly.Module;")
  private static native boolean holdsModule(MessageEvent event);

  /** A browser may decline to share a module with a worker. */
  @JSBody(params = "listener", script = "self.onmessageerror = listener;")
  private static native void onUnreadable(EventListener<MessageEvent> listener);

  @JSBody(script = "self.postMessage(null);")
  private static native void refuse();
}
