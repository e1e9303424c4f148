package solitonlab.ui.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Float64Array;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Texts;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.Solution;
import solitonlab.worker.protocol.SolveRequest;
import solitonlab.worker.protocol.TimedChange;

/** The global solitonLab.solve, which runs links one after another in workers of its own. */
public final class Scripting {
  @JSFunctor
  private interface Solve extends JSObject {
    void solve(
        String link,
        double samples,
        Float64Array gauges,
        Float64Array gaugesY,
        Float64Array since,
        Float64Array behind,
        boolean check,
        Float64Array times,
        JSArray<JSString> changes,
        String engine,
        Outcome resolve,
        Outcome reject);
  }

  @JSFunctor
  private interface Outcome extends JSObject {
    void accept(JSObject value);
  }

  private final Supplier<Texts> texts;
  private final Lane usual;
  private final List<Call> calls = new ArrayList<>();
  private @Nullable Lane javaScript;

  private Scripting(WorkerHost workers, Supplier<Texts> texts) {
    this.texts = texts;
    this.usual = new Lane(workers, () -> false);
  }

  public static void install(WorkerHost workers, Supplier<Texts> texts) {
    publish(new Scripting(workers, texts)::solve);
  }

  private void solve(
      String link,
      double samples,
      Float64Array gauges,
      Float64Array gaugesY,
      Float64Array since,
      Float64Array behind,
      boolean check,
      Float64Array times,
      JSArray<JSString> changes,
      String engine,
      Outcome resolve,
      Outcome reject) {
    List<TimedChange> timed = new ArrayList<>();
    for (int i = 0; i < changes.getLength(); i++) {
      timed.add(new TimedChange(times.get(i), changes.get(i).stringValue(), List.of()));
    }
    Call call =
        new Call(
            new SolveRequest(
                link,
                samples,
                gauges.copyToJavaArray(),
                gaugesY.copyToJavaArray(),
                since.copyToJavaArray(),
                behind.copyToJavaArray(),
                check,
                timed),
            engine,
            resolve,
            reject);
    calls.add(call);
    if (calls.size() == 1) {
      call.start();
    }
  }

  private Lane lane(String engine) {
    if (!engine.equals("js")) {
      return usual;
    }
    if (javaScript == null) {
      javaScript = new Lane(new BrowserWorkers(false), () -> false);
    }
    return javaScript;
  }

  private JSObject result(Solution solution, String engine) {
    JSMapLike<JSObject> result = JSObjects.create();
    result.set("t", JSNumber.valueOf(solution.time()));
    result.set("steps", JSNumber.valueOf(solution.steps()));
    result.set("nodes", JSNumber.valueOf(solution.nodes()));
    for (Map.Entry<String, double[]> array : solution.arrays().entrySet()) {
      result.set(array.getKey(), Float64Array.copyFromJavaArray(array.getValue()));
    }
    solution.numbers().forEach((name, number) -> result.set(name, JSNumber.valueOf(number)));
    if (solution.gauges().length > 0) {
      JSArray<Float64Array> records = new JSArray<>();
      for (double[] record : solution.gauges()) {
        records.push(Float64Array.copyFromJavaArray(record));
      }
      result.set("gauges", records);
    }
    result.set("mass", pair(solution.mass()[0], solution.mass()[1]));
    result.set("energy", pair(solution.energy()[0], solution.energy()[1]));
    JSArray<JSString> warnings = new JSArray<>();
    for (Message warning : solution.warnings()) {
      warnings.push(JSString.valueOf(texts.get().get(warning)));
    }
    result.set("warnings", warnings);
    result.set("seconds", JSNumber.valueOf(solution.seconds()));
    result.set("engine", JSString.valueOf(engine));
    return result;
  }

  private final class Call implements JobListener {
    private final SolveRequest request;
    private final String engine;
    private final Outcome resolve;
    private final Outcome reject;

    Call(SolveRequest request, String engine, Outcome resolve, Outcome reject) {
      this.request = request;
      this.engine = engine;
      this.resolve = resolve;
      this.reject = reject;
    }

    void start() {
      if (List.of("", "wasm", "js").contains(engine)) {
        lane(engine).start(request, this);
      } else {
        failed(new InputException("engine", Message.of("solve.engine")));
      }
    }

    @Override
    public void received(PacketReader packet) {
      String used = lane(engine).isWasm() ? "wasm" : "js";
      if (engine.isEmpty() || engine.equals(used)) {
        resolve.accept(result(Solution.read(packet), used));
      } else {
        reject.accept(error("engine: " + texts.get().get("solve.noWasm")));
      }
    }

    @Override
    public void finished(double seconds) {
      calls.remove(0);
      if (!calls.isEmpty()) {
        calls.get(0).start();
      }
    }

    @Override
    public void failed(InputException failure) {
      String key = failure.key().isEmpty() ? "" : failure.key() + ": ";
      reject.accept(error(key + texts.get().get(failure.reason())));
      finished(0);
    }
  }

  @JSBody(
      params = {"first", "second"},
      script = "return [first, second];")
  private static native JSObject pair(double first, double second);

  @JSBody(params = "message", script = "return new Error(message);")
  private static native JSObject error(String message);

  @JSBody(
      params = "solve",
      script =
          """
          window.solitonLab = {solve: function(link, options) {
            var given = Object.assign({samples: null, engine: null, gauges: null, since: null, behind: null, check: false, changes: null}, options);
            var changes = given.changes == null ? [] : Array.isArray(given.changes) ? Array.from(given.changes) : [null];
            var times = changes.map(function(pair) { return Array.isArray(pair) && typeof pair[0] === 'number' ? pair[0] : NaN; });
            var texts = changes.map(function(pair) { return Array.isArray(pair) && typeof pair[1] === 'string' ? pair[1] : ''; });
            var gauges = given.gauges == null ? [] : typeof given.gauges === 'object' ? Array.from(given.gauges) : [given.gauges];
            var pairs = gauges.filter(Array.isArray);
            var single = function(value) { return new Float64Array(value == null ? [] : [typeof value === 'number' ? value : NaN]); };
            return new Promise(function(resolve, reject) {
              solve(String(link || ''), given.samples == null ? -1 : Math.max(0, given.samples),
                  new Float64Array(gauges.map(function(gauge) { return Array.isArray(gauge) ? gauge[0] : gauge; })),
                  new Float64Array(pairs.map(function(pair) { return pair.length === 2 ? pair[1] : NaN; })),
                  single(given.since), single(given.behind),
                  Boolean(given.check), new Float64Array(times), texts, String(given.engine || ''), resolve, reject);
            });
          }};
          """)
  private static native void publish(Solve solve);
}
