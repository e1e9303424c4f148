package solitonlab.worker;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.JSObject;
import org.tukaani.xz.LZMAInputStream;

/** The WebAssembly module as the page carries it: packed by LZMA, in base 64. */
final class WasmModule {
  private WasmModule() {}

  static JSObject compile(String base64) throws IOException {
    String binary = decode(base64);
    byte[] packed = new byte[binary.length()];
    for (int i = 0; i < packed.length; i++) {
      packed[i] = (byte) binary.charAt(i);
    }
    // The header gives the module's size from its sixth byte on, lowest byte first.
    byte[] module = new byte[binary.charAt(5) | binary.charAt(6) << 8 | binary.charAt(7) << 16];
    try (LZMAInputStream stream = new LZMAInputStream(new ByteArrayInputStream(packed))) {
      if (stream.read(module) < module.length) {
        throw new IOException("The module is cut short");
      }
    }
    return compileBytes(module);
  }

  @JSBody(params = "base64", script = "return atob(base64);")
  private static native String decode(String base64);

  @JSBody(params = "bytes", script = "return new WebAssembly.Module(bytes);")
  private static native JSObject compileBytes(@JSByRef byte[] bytes);
}
