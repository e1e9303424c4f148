package solitonlab.benchmark;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import solitonlab.e2e.LabPage;
import solitonlab.e2e.Solved;
import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.numerics.Vectors;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;
import solitonlab.tank.Theory;

/** The wave tank's rows of the benchmark. */
final class TankSpeed {
  private static final int STAGES = 10;
  private static final String SOLITARY = "model=sgn&gravity=1&eta0=soliton(0.3,0)&x=-40:60&t=0:20";

  private final LabPage lab;

  TankSpeed(LabPage lab) {
    this.lab = lab;
  }

  void report() {
    double[] times =
        SolverSpeed.best(() -> SolverSpeed.python("etdrk4.py"), this::toOneInTenThousand);
    SolverSpeed.ratio(
        "The tank's solitary wave to 1e-4, by default, against NumPy's own problem",
        1,
        times[1],
        times[0]);
    times =
        SolverSpeed.best(perNodeAndStage(1000), perNodeAndStage(10_000), perNodeAndStage(100_000));
    Benchmark.atMost(
        "The tank's time per node and stage at 1,000, 10,000 and 100,000 nodes",
        1.3,
        Math.max(times[1], times[2]) / times[0],
        "×",
        "%.0f, %.0f and %.0f ns".formatted(1e9 * times[0], 1e9 * times[1], 1e9 * times[2]));
    Map<String, Double> shares = new TreeMap<>();
    for (Preset preset : Presets.all()) {
      Problem problem = Setup.of(preset.scenario()).problem();
      if (Water.in(problem.model()) != null) {
        double playing = PageSpeed.playingSeconds(preset);
        String link = Runs.oneSpan(preset.name());
        shares.put(preset.name(), Math.min(seconds(link), seconds(link)) / playing);
      }
    }
    String slowest = Collections.max(shares.keySet(), Comparator.comparing(shares::get));
    Benchmark.atMost(
        "Tank presets: the solver's time against the playing time",
        0.25,
        shares.get(slowest),
        "×",
        slowest);
  }

  private double toOneInTenThousand() {
    Solved result = lab.solve(SOLITARY, "{}").orFail();
    double[] exact =
        Arrays.stream(result.x())
            .map(x -> Theory.solitary(0.3, 1, x - 20 * Math.sqrt(1.3)))
            .toArray();
    double error = Vectors.distance(exact, result.eta()) / 0.3;
    if (error > 1e-4) {
      throw new IllegalStateException("The solitary wave reaches only " + error);
    }
    return result.seconds();
  }

  /** The same cells and wave in a longer tank. A short run's time is taken off for the set-up. */
  private DoubleSupplier perNodeAndStage(int nodes) {
    String link =
        "model=sgn&eta0=0.1cos(pi x/5)&dt=0.01&x=0:%d&cells=%d&t=0:"
            .formatted(nodes / 10, nodes / 4);
    int steps = Math.max(12, 600_000 / nodes);
    return () ->
        (seconds(link + (steps + 2) + "e-2")
                - Math.min(seconds(link + "0.02"), seconds(link + "0.02")))
            / steps
            / STAGES
            / nodes;
  }

  private double seconds(String link) {
    return lab.solve(link, "{samples: 4}").orFail().seconds();
  }
}
