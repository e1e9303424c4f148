package solitonlab.ui.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.MessageEvent;
import org.teavm.jso.typedarrays.Uint8Array;
import org.teavm.jso.workers.Worker;
import solitonlab.ui.dom.Bundle;
import solitonlab.ui.dom.Dom;
import solitonlab.worker.Wire;

/** Web Workers made from the script and the WebAssembly module inside the page. */
public final class BrowserWorkers implements WorkerHost {
  @JSFunctor
  private interface ModuleListener extends JSObject {
    void loaded(@Nullable JSObject module);
  }

  private final String scriptAddress = scriptAddress(Dom.byId("code").getTextContent());
  private final List<Runnable> waiting = new ArrayList<>();
  private @Nullable JSObject module;
  private boolean loading;

  /** The module is compiled once, and shared by all workers. Without it they run JavaScript. */
  public BrowserWorkers(boolean tryWasm) {
    loading = tryWasm && canLoadWasm();
    if (loading) {
      compile(bytes(Window.atob(Bundle.read("worker.wasm.gz"))), this::loaded);
    }
  }

  @Override
  public Port open(Consumer<double[]> messages, Runnable death) {
    WorkerPort port = new WorkerPort(new Worker(scriptAddress), messages, death);
    if (loading) {
      waiting.add(port::introduce);
    } else {
      port.introduce();
    }
    return port;
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    Window.setTimeout(action::run, milliseconds);
  }

  private void loaded(@Nullable JSObject compiled) {
    module = compiled;
    loading = false;
    waiting.forEach(Runnable::run);
    waiting.clear();
  }

  private static Uint8Array bytes(String binary) {
    Uint8Array bytes = new Uint8Array(binary.length());
    for (int i = 0; i < binary.length(); i++) {
      bytes.set(i, (short) binary.charAt(i));
    }
    return bytes;
  }

  private final class WorkerPort implements Port {
    private final Worker worker;
    private boolean alive = true;

    WorkerPort(Worker worker, Consumer<double[]> messages, Runnable death) {
      this.worker = worker;
      EventListener<MessageEvent> onMessage =
          event -> {
            if (alive) {
              messages.accept(Wire.packetOf(event));
            }
          };
      EventListener<Event> onError =
          event -> {
            event.preventDefault();
            if (alive) {
              death.run();
            }
          };
      listen(worker, onMessage, onError);
    }

    void introduce() {
      try {
        postModule(worker, module);
      } catch (RuntimeException cannotBeShared) {
        postModule(worker, null);
      }
    }

    @Override
    public void post(double[] command) {
      Wire.post(worker, command);
    }

    @Override
    public void terminate() {
      alive = false;
      worker.terminate();
    }
  }

  @JSBody(
      params = {"worker", "message", "error"},
      script = "worker.onmessage = message; worker.onerror = error;")
  private static native void listen(
      Worker worker, EventListener<MessageEvent> message, EventListener<Event> error);

  @JSBody(
      params = {"worker", "module"},
      script = "worker.postMessage(module);")
  private static native void postModule(Worker worker, @Nullable JSObject module);

  @JSBody(
      params = "source",
      script = "return URL.createObjectURL(new Blob([source], {type: 'text/javascript'}));")
  private static native String scriptAddress(String source);

  @JSBody(
      script =
          "return typeof WebAssembly === 'object' && typeof DecompressionStream === 'function';")
  private static native boolean canLoadWasm();

  @JSBody(
      params = {"gzipped", "listener"},
      script =
          """
          new Response(new Response(gzipped).body.pipeThrough(new DecompressionStream('gzip')))
            .arrayBuffer()
            .then(function(bytes) { return WebAssembly.compile(bytes); })
            .then(listener, function() { listener(null); });
          """)
  private static native void compile(Uint8Array gzipped, ModuleListener listener);
}
