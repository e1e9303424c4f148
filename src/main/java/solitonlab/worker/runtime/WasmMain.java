package solitonlab.worker.runtime;

import org.teavm.interop.Address;
import org.teavm.interop.Export;
import org.teavm.interop.Import;
import solitonlab.worker.jobs.JobKinds;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;

/**
 * The WebAssembly module's entry. Only numbers cross its border, so it loads without TeaVM's
 * JavaScript runtime, which needs eval. {@link WasmEngine} is the other side.
 */
public final class WasmMain {
  /** Packets leave through this part of the module's memory, between its constants and its heap. */
  static final int HATCH = 14 * 65536;

  static final int HATCH_LENGTH = 65536 / Double.BYTES;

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

  /** Stands in for Math.floor, for which TeaVM calls out to JavaScript. */
  public static double floor(double value) {
    double whole = (double) (long) value;
    return !(Math.abs(value) < 0x1p52) || whole == value
        ? value
        : whole > value ? whole - 1 : whole;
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
    for (int from = 0; from < packet.length; from += HATCH_LENGTH) {
      int count = Math.min(HATCH_LENGTH, packet.length - from);
      for (int i = 0; i < count; i++) {
        Address.fromInt(HATCH + Double.BYTES * i).putDouble(packet[from + i]);
      }
      write(from, count);
    }
  }

  @Import(module = "host", name = "read")
  private static native double read(int index);

  @Import(module = "host", name = "begin")
  private static native void begin(int length);

  /** Has the host copy so many numbers from the hatch to this place in the packet. */
  @Import(module = "host", name = "write")
  private static native void write(int from, int count);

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
