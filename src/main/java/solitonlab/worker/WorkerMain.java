package solitonlab.worker;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.MessageEvent;

/**
 * A worker's entry. Its first message is the compiled WebAssembly module, to which it passes all
 * later ones, or null to have the same code run as JavaScript.
 */
public final class WorkerMain {
  private @Nullable Consumer<double[]> engine;

  private WorkerMain() {}

  @JSBody(script = "return typeof document === 'undefined';")
  public static native boolean isWorker();

  public static void start() {
    WorkerMain worker = new WorkerMain();
    listen("message", worker::receive);
    // Raised in place of the first message by a browser that cannot pass a module to a worker.
    listen("messageerror", event -> worker.load(null));
  }

  private void receive(MessageEvent event) {
    if (engine == null) {
      load(event.getData());
    } else {
      engine.accept(Wire.packetOf(event));
    }
  }

  private void load(@Nullable JSObject module) {
    engine = module == null ? null : WasmEngine.load(module);
    boolean wasm = engine != null;
    if (!wasm) {
      engine = new JobRunner(JobKinds::start, WorkerMain::send, WorkerMain::seconds)::receive;
    }
    send(new PacketWriter().flag(wasm).headedBy(Protocol.READY));
  }

  static void send(double[] message) {
    Wire.post(self(), message);
  }

  static double seconds() {
    return milliseconds() / 1000;
  }

  @JSBody(script = "return (self.performance || Date).now();")
  private static native double milliseconds();

  @JSBody(script = "return self;")
  private static native JSObject self();

  @JSBody(
      params = {"type", "listener"},
      script = "self['on' + type] = listener;")
  private static native void listen(String type, EventListener<MessageEvent> listener);
}
