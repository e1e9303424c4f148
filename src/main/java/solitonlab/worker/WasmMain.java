package solitonlab.worker;

import org.teavm.interop.Export;
import org.teavm.interop.Import;

/**
 * The WebAssembly module's entry. Only numbers cross its border, so it loads without TeaVM's
 * JavaScript runtime, which needs eval. {@link WasmEngine} is the other side.
 */
public final class WasmMain {
  private static final JobRunner RUNNER =
      new JobRunner(JobKinds::start, WasmMain::send, () -> now());

  private WasmMain() {}

  /** TeaVM wants a main method; the module is entered through {@link #receive}. */
  public static void main(String[] arguments) {}

  @Export(name = "receive")
  public static void receive(int length) {
    RUNNER.receive(take(length));
  }

  /** Stands in for Double.toString, as {@link EngineNumbers} does in JavaScript. */
  public static String toString(double value) {
    return new PacketReader(take(spell(value))).text();
  }

  /** Stands in for Double.parseDouble. */
  public static double parseDouble(String text) {
    give(new PacketWriter().text(text).toArray());
    double value = parse();
    if (Double.isNaN(value)) {
      throw new NumberFormatException(text);
    }
    return value;
  }

  private static void send(double[] message) {
    give(message);
    post();
  }

  private static double[] take(int length) {
    double[] packet = new double[length];
    for (int i = 0; i < length; i++) {
      packet[i] = read(i);
    }
    return packet;
  }

  private static void give(double[] packet) {
    begin(packet.length);
    for (int i = 0; i < packet.length; i++) {
      write(i, packet[i]);
    }
  }

  @Import(module = "host", name = "read")
  private static native double read(int index);

  @Import(module = "host", name = "begin")
  private static native void begin(int length);

  @Import(module = "host", name = "write")
  private static native void write(int index, double value);

  @Import(module = "host", name = "post")
  private static native void post();

  @Import(module = "host", name = "now")
  private static native double now();

  /** Has the host offer the value's text as a packet, and gives that packet's length. */
  @Import(module = "host", name = "spell")
  private static native int spell(double value);

  /** The value of the text last given. */
  @Import(module = "host", name = "parse")
  private static native double parse();
}
