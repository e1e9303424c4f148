package solitonlab.ui.job;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.MessageEvent;
import org.teavm.jso.workers.Worker;
import solitonlab.worker.protocol.MessageBatch;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.runtime.Wire;

/** Web Workers that run the WebAssembly module or, once that has been given up, JavaScript. */
public final class BrowserWorkers implements WorkerHost {
  private boolean wasm;

  public BrowserWorkers(boolean tryWasm) {
    wasm = tryWasm && WorkerScripts.hasWasm();
  }

  @Override
  public Port open(Consumer<PacketReader> messages, Runnable death) {
    return new WorkerPort(wasm, messages, death);
  }

  @Override
  public void giveUpWasm() {
    wasm = false;
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    Window.setTimeout(action::run, milliseconds);
  }

  private static final class WorkerPort implements Port {
    private final boolean wasm;
    private final Consumer<PacketReader> messages;
    private final Runnable death;
    private final Worker worker;
    private boolean alive = true;

    WorkerPort(boolean wasm, Consumer<PacketReader> messages, Runnable death) {
      this.wasm = wasm;
      this.messages = messages;
      this.death = death;
      worker = wasm ? WorkerScripts.wasmWorker() : WorkerScripts.scriptWorker();
      listen(worker, this::receive, this::fail);
    }

    @Override
    public void post(double[] command) {
      Wire.post(worker, command);
    }

    @Override
    public void terminate() {
      alive = false;
      listen(worker, null, this::fail);
      worker.terminate();
    }

    @Override
    public boolean isWasm() {
      return wasm;
    }

    /** A worker whose module would not load answers with null. */
    private void receive(MessageEvent event) {
      if (event.getData() == null) {
        fail(event);
      } else {
        MessageBatch.open(Wire.packetOf(event), this::pass);
      }
    }

    /** One packet of a batch may make the lane let go of this worker. */
    private void pass(PacketReader packet) {
      if (alive) {
        messages.accept(packet);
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
      Worker worker, @Nullable EventListener<MessageEvent> message, EventListener<Event> error);
}
