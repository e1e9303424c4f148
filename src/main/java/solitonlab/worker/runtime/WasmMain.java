package solitonlab.worker.runtime;

import org.teavm.interop.Address;
import org.teavm.interop.Export;
import org.teavm.interop.Import;
import solitonlab.worker.jobs.JobKinds;

/**
 * The WebAssembly module's entry. Only numbers cross its border, so it loads without TeaVM's
 * JavaScript runtime, which needs eval. {@link WasmEngine} is the other side.
 */
public final class WasmMain {
  /** The bytes in a page of WebAssembly's memory. */
  static final int PAGE = 65536;

  /**
   * The address of the page of memory through which packets are copied out to JavaScript. It lies
   * between the constants and the heap.
   */
  static final int HATCH = 2 * PAGE;

  static final int HATCH_LENGTH = PAGE / Double.BYTES;

  private static final JobRunner RUNNER =
      new JobRunner(JobKinds::start, WasmMain::send, () -> now());

  private WasmMain() {}

  /** TeaVM wants a main method; the module is entered through {@link #receive}. */
  public static void main(String[] arguments) {}

  @Export(name = "receive")
  public static void receive(int length) {
    RUNNER.receive(take(length));
  }

  private static double[] take(int length) {
    double[] packet = new double[length];
    for (int i = 0; i < length; i++) {
      packet[i] = read(i);
    }
    return packet;
  }

  private static void send(double[] packet) {
    begin(packet.length);
    for (int from = 0; from < packet.length; from += HATCH_LENGTH) {
      int count = Math.min(HATCH_LENGTH, packet.length - from);
      for (int i = 0; i < count; i++) {
        Address.fromInt(HATCH + Double.BYTES * i).putDouble(packet[from + i]);
      }
      write(from, count);
    }
    post();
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
}
