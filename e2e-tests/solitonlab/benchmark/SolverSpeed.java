package solitonlab.benchmark;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import solitonlab.e2e.LabPage;
import solitonlab.e2e.Solved;
import solitonlab.kdv.PaperRow;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.solver.Runs;

/** The solver's rows of the benchmark. A time is the best of several rounds, set-up included. */
final class SolverSpeed {
  private static final int ROUNDS = 5;
  private static final int STAGES = 5;

  private static final String TWO_SOLITONS =
      "u0=12(3+4cosh(2x)+cosh(4x))/(3cosh(x)+cosh(3x))^2&x=-10:20&t=0:0.5";
  private static final String ELEMENTS = "scheme=ark437&degree=7&cells=64&dt=0.5/600";
  private static final String FOURIER = "method=fourier&cells=256&dt=0.5/1500";

  private final LabPage lab;

  SolverSpeed(LabPage lab) {
    this.lab = lab;
  }

  void report() {
    double[] times =
        best(
            () -> python("etdrk4.py"),
            () -> toOneInAMillion(ELEMENTS),
            () -> toOneInAMillion(FOURIER));
    ratio("Two solitons to 1e-6, `" + ELEMENTS + "`, against NumPy", 0.6, times[1], times[0]);
    ratio("The same with `" + FOURIER + "`", 0.4, times[2], times[0]);

    String fixed = TWO_SOLITONS + "&cells=256&dt=2e-4";
    times = best(() -> seconds(fixed), () -> seconds(fixed + "&limiter=none"), () -> onJvm(fixed));
    ratio("Limiter on against off, 768 nodes", 2, times[0], times[1]);
    ratio("Wasm against the JVM, the same run", 1.3, times[0], times[2]);

    times = best(line(500), line(5000), line(50000));
    scaling("Time per node and stage at 1,000, 10,000 and 100,000 nodes", times);
    times = best(plane(64, "fct"), plane(128, "fct"), plane(256, "fct"));
    scaling("The same at 128², 256² and 512² nodes", times);

    times = best(plane(128, "none"), () -> python("rfft2.py"));
    ratio(
        "One 2D stage at 256² nodes against `rfft2` and `irfft2`",
        4,
        times[0] * 256 * 256,
        times[1]);
  }

  private double toOneInAMillion(String settings) {
    Solved result = lab.solve(TWO_SOLITONS + "&" + settings, "{}").orFail();
    double[] exact = Arrays.stream(result.x()).map(x -> PaperRow.twoSolitons(x, 0.5)).toArray();
    double error = Vectors.distance(exact, result.u()) / Interval.spanning(exact).magnitude();
    if (error > 1e-6) {
      throw new IllegalStateException(settings + " reaches only " + error);
    }
    return result.seconds();
  }

  /** The same cell width and wave throughout: only the domain grows. */
  private DoubleSupplier line(int cells) {
    return perNodeAndStage(
        "u0=1+cos(pi x/5)&x=0:" + cells / 10 + "&degree=2&cells=" + cells, 2 * cells);
  }

  private DoubleSupplier plane(int cells, String limiter) {
    return perNodeAndStage(
        "u0=1+cos(pi x/4)cos(pi y/4)&x=0:%d&y=0:%<d&degree=2&cells=%d&limiter=%s"
            .formatted(cells / 4, cells, limiter),
        4 * cells * cells);
  }

  /** The difference of a long run and a short one, which leaves the set-up out. */
  private DoubleSupplier perNodeAndStage(String link, int nodes) {
    int steps = Math.max(12, 3_000_000 / nodes);
    return () -> {
      double longer = seconds(link + "&dt=1e-4&t=0:" + (steps + 2) + "e-4");
      double shorter =
          Math.min(seconds(link + "&dt=1e-4&t=0:2e-4"), seconds(link + "&dt=1e-4&t=0:2e-4"));
      return (longer - shorter) / steps / STAGES / nodes;
    };
  }

  private double seconds(String link) {
    return lab.solve(link, "{samples: 4}").orFail().seconds();
  }

  private static double onJvm(String link) {
    long start = System.nanoTime();
    Runs.solve(link);
    return (System.nanoTime() - start) / 1e9;
  }

  static double python(String script) {
    try {
      Process process =
          new ProcessBuilder(
                  System.getProperty("python", "python3"), "e2e-tests/baseline/" + script)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (output.isBlank()) {
        throw new IllegalStateException("The baseline needs Python 3 with NumPy (-Dpython=…).");
      }
      return JsonParser.parseString(output).getAsJsonObject().get("seconds").getAsDouble();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double[] best(DoubleSupplier... contenders) {
    double[] best = new double[contenders.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.min(best[i], contenders[i].getAsDouble());
      }
    }
    return best;
  }

  static void ratio(String measure, double target, double ours, double theirs) {
    Benchmark.atMost(
        measure,
        target,
        ours / theirs,
        "×",
        Benchmark.number(1e3 * ours) + " ms against " + Benchmark.number(1e3 * theirs) + " ms");
  }

  private static void scaling(String measure, double[] times) {
    Benchmark.atMost(
        measure,
        1.5,
        Math.max(times[1], times[2]) / times[0],
        "×",
        "%.0f, %.0f and %.0f ns".formatted(1e9 * times[0], 1e9 * times[1], 1e9 * times[2]));
  }
}
