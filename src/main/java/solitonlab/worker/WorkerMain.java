package solitonlab.worker;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.MessageEvent;

/**
 * A worker's entry. Its first message is the packed WebAssembly module, to which it passes all
 * later ones. If that is empty or won't load, the same code runs as JavaScript.
 */
public final class WorkerMain {
  private @Nullable Consumer<double[]> engine;
  private boolean announced;

  private WorkerMain() {}

  @JSBody(script = "return typeof document === 'undefined';")
  public static native boolean isWorker();

  public static void start() {
    listen(new WorkerMain()::receive);
  }

  private void receive(MessageEvent event) {
    if (engine == null) {
      engine = load(text(event));
      return;
    }
    // Not sooner: a worker that was started ahead has no listener until its first command.
    if (!announced) {
      announced = true;
      send(new PacketWriter().flag(engine instanceof WasmEngine).headedBy(Protocol.READY));
    }
    engine.accept(Wire.packetOf(event));
  }

  private static Consumer<double[]> load(String module) {
    WasmEngine wasm = module.isEmpty() ? null : WasmEngine.load(module);
    return wasm != null
        ? wasm
        : new JobRunner(JobKinds::start, WorkerMain::send, WorkerMain::seconds)::receive;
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

  @JSBody(params = "event", script = "return event.data;")
  private static native String text(MessageEvent event);

  @JSBody(params = "listener", script = "self.onmessage = listener;")
  private static native void listen(EventListener<MessageEvent> listener);
}
