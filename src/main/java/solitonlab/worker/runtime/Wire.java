package solitonlab.worker.runtime;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.MessageEvent;

/** Passes packets between threads without copying them. */
public final class Wire {
  private Wire() {}

  /** The packet is given away: it is empty afterwards. */
  @JSBody(
      params = {"port", "packet"},
      script = "port.postMessage(packet, [packet.buffer]);")
  public static native void post(JSObject port, @JSByRef double[] packet);

  @JSByRef
  @JSBody(params = "event", script = "return new Float64Array(event.data.buffer);")
  public static native double[] packetOf(MessageEvent event);
}
