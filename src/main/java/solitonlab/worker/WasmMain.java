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
    double[] command = new double[length];
    for (int i = 0; i < length; i++) {
      command[i] = read(i);
    }
    RUNNER.receive(command);
  }

  private static void send(double[] message) {
    begin(message.length);
    for (int i = 0; i < message.length; i++) {
      write(i, message[i]);
    }
    post();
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
}
