package solitonlab.worker.runtime;

import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The JavaScript around the module of {@link WasmMain}: it supplies the module's imports. */
final class WasmEngine implements Consumer<double[]> {
  @JSFunctor
  private interface Read extends JSObject {
    double read(int index);
  }

  @JSFunctor
  private interface Write extends JSObject {
    void write(int from, int count);
  }

  @JSFunctor
  private interface Begin extends JSObject {
    void begin(int length);
  }

  @JSFunctor
  private interface Post extends JSObject {
    void post();
  }

  @JSFunctor
  private interface Query extends JSObject {
    double answer();
  }

  private interface Exports extends JSObject {
    void receive(int length);
  }

  private final Exports exports;
  private double[] incoming = {};
  private double[] outgoing = {};

  /** Throws if this browser cannot run the compiled module. */
  WasmEngine(JSObject module, Consumer<double[]> answers) {
    int heap = WasmMain.HATCH + WasmMain.PAGE;
    JSObject memory = newMemory(heap / WasmMain.PAGE + 1);
    double[] hatch = view(memory, WasmMain.HATCH, WasmMain.HATCH_LENGTH);
    JSObject host =
        host(
            index -> incoming[index],
            length -> outgoing = new double[length],
            (from, count) -> System.arraycopy(hatch, 0, outgoing, from, count),
            () -> answers.accept(outgoing),
            WorkerScope::seconds);
    exports = instantiate(module, host, memory, heap);
  }

  @Override
  public void accept(double[] next) {
    incoming = next;
    exports.receive(next.length);
  }

  @JSBody(
      params = {"read", "begin", "write", "post", "now"},
      script = "return {read: read, begin: begin, write: write, post: post, now: now};")
  private static native JSObject host(Read read, Begin begin, Write write, Post post, Query now);

  /**
   * TeaVM's own loader supplies the other imports. Here the module needs only Math and a little
   * memory for its constants; the rest serve stack traces and calls into JavaScript, and get a
   * stub. Proxies hand the stubs out, because WebKit cannot list a module's imports of GC types.
   */
  @JSBody(
      params = {"module", "host", "memory", "heap"},
      script =
          """
          var constant = function(value) { return new WebAssembly.Global({value: 'i32'}, value); };
          var orElse = function(given, other) {
            return new Proxy(given, {get: function(target, name) { return target[name] || other; }});
          };
          var stubs = orElse({}, function() { return ''; });
          var imports = {
            host: host,
            teavmMath: Math,
            env: {memory: memory},
            teavmMemory: Object.setPrototypeOf(
                {heapOffset: constant(heap), maxSize: constant(65536)}, stubs)
          };
          return new WebAssembly.Instance(module, orElse(imports, stubs)).exports;
          """)
  private static native Exports instantiate(
      JSObject module, JSObject host, JSObject memory, int heap);

  @JSBody(
      params = "pages",
      script = "return new WebAssembly.Memory({initial: pages, maximum: pages});")
  private static native JSObject newMemory(int pages);

  @JSByRef
  @JSBody(
      params = {"memory", "start", "length"},
      script = "return new Float64Array(memory.buffer, start, length);")
  private static native double[] view(JSObject memory, int start, int length);
}
