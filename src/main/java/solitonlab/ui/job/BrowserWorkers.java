package solitonlab.ui.job;

import java.util.ArrayList;
import java.util.List;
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

/** Web Workers that run the WebAssembly module or, once that has failed to load, JavaScript. */
public final class BrowserWorkers implements WorkerHost {
  private boolean wasm;

  public BrowserWorkers(boolean tryWasm) {
    wasm = tryWasm && WorkerScripts.hasWasm();
  }

  @Override
  public Port open(Consumer<PacketReader> messages, Runnable death) {
    return new WorkerPort(messages, death);
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    Window.setTimeout(action::run, milliseconds);
  }

  private final class WorkerPort implements Port {
    private final Consumer<PacketReader> messages;
    private final Runnable death;
    private Worker worker;
    private boolean alive = true;

    /** While the module may yet fail to load: the commands that a stand-in would need. */
    private @Nullable List<double[]> unconfirmed;

    WorkerPort(Consumer<PacketReader> messages, Runnable death) {
      this.messages = messages;
      this.death = death;
      unconfirmed = wasm ? new ArrayList<>() : null;
      worker = wasm ? WorkerScripts.wasmWorker() : WorkerScripts.scriptWorker();
      listen(worker, this::receive, this::fail);
    }

    @Override
    public void post(double[] command) {
      if (unconfirmed != null) {
        unconfirmed.add(command.clone());
      }
      Wire.post(worker, command);
    }

    @Override
    public void terminate() {
      alive = false;
      listen(worker, null, this::fail);
      worker.terminate();
    }

    private void receive(MessageEvent event) {
      List<double[]> commands = unconfirmed;
      unconfirmed = null;
      if (commands != null && event.getData() == null) {
        fallBack(commands);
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

    private void fallBack(List<double[]> commands) {
      wasm = false;
      listen(worker, null, Event::preventDefault);
      worker.terminate();
      worker = WorkerScripts.scriptWorker();
      listen(worker, this::receive, this::fail);
      commands.forEach(this::post);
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
