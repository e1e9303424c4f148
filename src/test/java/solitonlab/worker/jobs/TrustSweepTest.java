package solitonlab.worker.jobs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.worker.protocol.Solution;

/** The badge against an independent solver, on seeded problems. -Dstudy.print lists them. */
class TrustSweepTest {
  private static final int POINTS = 512;
  private static final int FEW = 7;

  static IntStream few() {
    return IntStream.range(0, FEW);
  }

  static IntStream many() {
    return IntStream.range(FEW, Integer.getInteger("sweep.count", 105));
  }

  @ParameterizedTest
  @MethodSource("few")
  void theEstimateIsAtLeastAThirdOfAVisibleError(int seed) {
    SweepProblem problem = SweepProblem.seeded(seed);
    Solution solution = Jobs.solve(problem.link(), POINTS, true);
    double error =
        IndependentSolver.error(Jobs.fields(solution), IndependentSolver.solve(problem, POINTS));
    double estimate = solution.numbers().get("estimate");
    String line =
        "%d: error %.1e, estimate %.1e, %s, %s"
            .formatted(seed, error, estimate, Jobs.warningIds(solution), problem.link());
    if (System.getProperty("study.print") != null) {
      System.out.println(line);
    }
    assertTrue(error < 2e-3 || estimate > error / 3, line);
    assertTrue(estimate < Math.max(2e-3, 5 * error), "A false alarm in " + line);
  }

  @ParameterizedTest
  @MethodSource("many")
  @Tag("thorough")
  void andSoItIsOnAHundredMore(int seed) {
    theEstimateIsAtLeastAThirdOfAVisibleError(seed);
  }
}
