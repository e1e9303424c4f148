package solitonlab.worker.jobs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.model.Warning;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.study.Remedies;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.RunPlan;
import solitonlab.worker.protocol.Solution;

/** The badge against an independent solver, on seeded problems. -Dstudy.print lists them. */
class TrustSweepTest {
  private static final int POINTS = 512;
  private static final int FEW = 4;
  private static final double TOO_LARGE = 1e-2;

  static IntStream few() {
    return IntStream.range(0, FEW);
  }

  static IntStream many() {
    return IntStream.range(FEW, Integer.getInteger("sweep.count", 105));
  }

  @ParameterizedTest
  @MethodSource("few")
  void theEstimateIsAtLeastAThirdOfAVisibleErrorAndTheRemedyWorks(int seed) {
    SweepProblem problem = SweepProblem.seeded(seed);
    Solution solution = Jobs.solve(problem.link(), POINTS, true);
    double[][] truth = IndependentSolver.solve(problem, POINTS);
    double error = IndependentSolver.error(Jobs.fields(solution), truth);
    double estimate = solution.numbers().get("estimate");
    String line =
        "%d: error %.1e, estimate %.1e, %s, %s"
            .formatted(seed, error, estimate, Jobs.warningIds(solution), problem.link());
    if (System.getProperty("study.print") != null) {
      System.out.println(line);
    }
    assertTrue(error < 2e-3 || estimate > error / 3, line);
    assertTrue(estimate < Math.max(2e-3, 5 * error), "A false alarm in " + line);
    if (error > TOO_LARGE) {
      assertTheRemedyWorks(problem.link(), truth);
    }
  }

  private static void assertTheRemedyWorks(String link, double[][] truth) {
    String mended = Link.write(Remedies.apply(Jobs.scenario(link), firstWarning(link).remedy()));
    double error = IndependentSolver.error(Jobs.fields(Jobs.solve(mended, POINTS, false)), truth);
    String line = "  after the remedy: error %.1e, %s".formatted(error, mended);
    if (System.getProperty("study.print") != null) {
      System.out.println(line);
    }
    assertTrue(
        error < TOO_LARGE
            || Jobs.warningIds(Jobs.solve(mended, 1, true)).contains("warning.unaffordable"),
        line);
  }

  private static Warning firstWarning(String link) {
    AccuracyCheck check =
        new AccuracyCheck(new AccuracyRequest(RunPlan.of(link, List.of()), true, Double.NaN));
    List<Warning> warnings = new ArrayList<>();
    while (warnings.isEmpty()) {
      boolean more = check.advance(reading -> warnings.addAll(reading.warnings()));
      assertTrue(more || !warnings.isEmpty(), "No warning for " + link);
    }
    return warnings.get(0);
  }

  @ParameterizedTest
  @MethodSource("many")
  @Tag("thorough")
  void andSoItIsOnAHundredMore(int seed) {
    theEstimateIsAtLeastAThirdOfAVisibleErrorAndTheRemedyWorks(seed);
  }
}
