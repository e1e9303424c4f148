package solitonlab.worker.runtime;

import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.MessageEvent;
import solitonlab.worker.protocol.MessageBatch;
import solitonlab.worker.protocol.WorkerStatus;

/** What a worker has of the browser: the page's messages, and a clock. */
public final class WorkerScope {
  private WorkerScope() {}

  @JSBody(script = "return typeof document === 'undefined';")
  public static native boolean isWorker();

  static void listen(Consumer<MessageEvent> listener) {
    setListener(listener::accept);
  }

  static MessageBatch newBatch() {
    return new MessageBatch(message -> Wire.post(self(), message));
  }

  /** Passes commands to an engine that answers into the batch. */
  static Consumer<MessageEvent> serving(
      Consumer<double[]> engine, MessageBatch answers, boolean wasm) {
    // Ready stays in the batch until the first command: before that, the page may not be listening
    // to a worker that was started early.
    answers.add(new WorkerStatus.Ready(wasm).write());
    return command -> answers.collect(engine, Wire.packetOf(command));
  }

  static double seconds() {
    return milliseconds() / 1000;
  }

  @JSBody(params = "listener", script = "self.onmessage = listener;")
  private static native void setListener(EventListener<MessageEvent> listener);

  @JSBody(script = "return (self.performance || Date).now();")
  private static native double milliseconds();

  @JSBody(script = "return self;")
  private static native JSObject self();
}
