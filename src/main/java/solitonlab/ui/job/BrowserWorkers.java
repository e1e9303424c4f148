package solitonlab.ui.job;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSString;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.MessageEvent;
import org.teavm.jso.workers.Worker;
import solitonlab.ui.dom.Bundle;
import solitonlab.ui.dom.Dom;
import solitonlab.worker.Wire;

/** Web Workers that run the page's own script, and the WebAssembly module inside the page. */
public final class BrowserWorkers implements WorkerHost {
  private final String scriptAddress = scriptAddress(Dom.byId("code").getTextContent());
  private final String module;
  private @Nullable WorkerPort spare;

  /** Without the module the workers run JavaScript. */
  public BrowserWorkers(boolean tryWasm) {
    module = tryWasm && hasWasm() ? Bundle.read("worker.wasm.lzma") : "";
  }

  /** Starts a worker now, for the first lane that will want one. */
  public void warmUp() {
    spare = new WorkerPort();
  }

  @Override
  public Port open(Consumer<double[]> messages, Runnable death) {
    WorkerPort port = spare == null || !spare.alive ? new WorkerPort() : spare;
    spare = null;
    port.messages = messages;
    port.death = death;
    return port;
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    Window.setTimeout(action::run, milliseconds);
  }

  private final class WorkerPort implements Port {
    private final Worker worker = new Worker(scriptAddress);
    private Consumer<double[]> messages = unasked -> {};
    private Runnable death = this::terminate;
    private boolean alive = true;

    WorkerPort() {
      listen(worker, this::receive, this::fail);
      worker.postMessage(JSString.valueOf(module));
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

    private void receive(MessageEvent event) {
      if (alive) {
        messages.accept(Wire.packetOf(event));
      }
    }

    private void fail(Event event) {
      event.preventDefault();
      if (alive) {
        death.run();
      }
    }
  }

  @JSBody(
      params = {"worker", "message", "error"},
      script = "worker.onmessage = message; worker.onerror = error;")
  private static native void listen(
      Worker worker, EventListener<MessageEvent> message, EventListener<Event> error);

  @JSBody(
      params = "source",
      script = "return URL.createObjectURL(new Blob([source], {type: 'text/javascript'}));")
  private static native String scriptAddress(String source);

  @JSBody(script = "return typeof WebAssembly === 'object';")
  private static native boolean hasWasm();
}
