package solitonlab.benchmark;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import solitonlab.basin.BasinModel;
import solitonlab.e2e.LabPage;
import solitonlab.model.Problem;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;

/** The wave basin's rows of the benchmark. */
final class BasinSpeed {
  private static final String DOUBLE_SLIT =
      "model=sgn&alpha=1.159&solid=(abs(x-25)<0.8)(abs(abs(y-30)-9)>3)&paddle=0.02sin(2pi t/2.2)tanh(t/2)^2&right=open&front=open&back=open&x=0:96&y=0:60&t=0:44&cells=256";

  /** A live preset is timed for so many spans, by when its waves have filled it. */
  private static final int SPANS = 2;

  private final LabPage lab;

  BasinSpeed(LabPage lab) {
    this.lab = lab;
  }

  void report() {
    double[] times =
        SolverSpeed.best(() -> SolverSpeed.python("etdrk4.py"), () -> seconds(DOUBLE_SLIT));
    SolverSpeed.ratio(
        "The basin's double slit, against NumPy's own problem", 35, times[1], times[0]);

    times = SolverSpeed.best(perCellAndStep(128), perCellAndStep(256), perCellAndStep(512));
    Benchmark.atMost(
        "The basin's time per cell and step at 128², 256² and 512² cells",
        1.4,
        Math.max(times[1], times[2]) / times[0],
        "×",
        "%.0f, %.0f and %.0f ns".formatted(1e9 * times[0], 1e9 * times[1], 1e9 * times[2]));

    Map<String, Double> shares = new TreeMap<>();
    Map<String, Double> frameRates = new TreeMap<>();
    for (Preset preset : Presets.all()) {
      Problem problem = Setup.of(preset.scenario()).problem();
      if (problem.model() instanceof BasinModel && !Double.isFinite(problem.end())) {
        double span = Runs.start("preset=" + preset.name()).horizon();
        double playing = PageSpeed.playingSeconds(preset);
        shares.put(
            preset.name(),
            seconds("preset=" + preset.name() + "&t=" + SPANS * span) / (SPANS * playing));
        frameRates.put(preset.name(), PageSpeed.picturesASecond(preset.name()));
      }
    }
    String slowest = Collections.max(shares.keySet(), Comparator.comparing(shares::get));
    Benchmark.atMost(
        "Live basin presets: the solver's time against the playing time",
        1.0 / 3,
        shares.get(slowest),
        "×",
        slowest);
    slowest = Collections.min(frameRates.keySet(), Comparator.comparing(frameRates::get));
    Benchmark.atLeast(
        "Live basin presets: pictures drawn in a second", 30, frameRates.get(slowest), "", slowest);
  }

  /** The same cells and waves in a larger basin. A short run's time is taken off for the set-up. */
  private DoubleSupplier perCellAndStep(int cells) {
    String link =
        "model=sgn&eta0=0.05cos(pi x/4)cos(pi y/8)&dt=0.1&x=0:%d&y=0:%<d&cells=%d&t=0:"
            .formatted(3 * cells / 8, cells);
    int steps = Math.max(40, 6_000_000 / (cells * cells));
    return () ->
        (seconds(link + (steps + 4) / 10.0)
                - Math.min(seconds(link + "0.4"), seconds(link + "0.4")))
            / steps
            / (cells * cells);
  }

  private double seconds(String link) {
    return lab.solve(link, "{samples: 4}").orFail().seconds();
  }
}
