package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.text.InputException;
import solitonlab.worker.jobs.Jobs;
import solitonlab.worker.protocol.Solution;
import solitonlab.worker.protocol.SolveRequest;
import solitonlab.worker.protocol.TimedChange;

/** The result "overtopped", as a script gets it. */
class OvertoppingTest {
  private static final String DIKE =
      "model=sgn&x=0:40&t=0:25&friction=0.02&eta0=soliton(0.4,7)&bottom=polyline(14,-1, 26,0.3, 27,0.3, 29,0.05, 40,0)";

  @Test
  void itIsTheWaterThatGathersBehindADike() {
    Solution solution = solve(DIKE, 26.5, List.of());
    double[] x = solution.arrays().get("x");
    double gathered = 0;
    for (int i = 0; i < x.length; i++) {
      double depth = solution.arrays().get("eta")[i] - solution.arrays().get("bottom")[i];
      gathered += x[i] > 26.5 ? depth * (x[1] - x[0]) : 0;
    }
    assertTrue(gathered > 0.2);
    assertEquals(gathered, overtopped(solution), 0.005 * gathered);
  }

  /** Ritter's flood passes the dam at the steady rate 8/27 √(g h³). */
  @Test
  void itCountsWhatHasLeftByAnOpenEnd() {
    Solution flood =
        solve("model=shallow&bottom=0&eta0=2(x<0)&x=-30:8&t=0:5&right=open", 0, List.of());
    double expected = 5 * 8.0 / 27 * Math.sqrt(9.81 * 8);
    assertEquals(expected, overtopped(flood), 0.01 * expected);
  }

  /** A solitary wave holds 2a/κ, which here goes leftwards. */
  @Test
  void itIsANetVolume() {
    Solution wave = solve("model=sgn&x=-40:40&t=0:10&eta0=soliton(0.3,18,-1)", 0, List.of());
    assertEquals(-0.6 / Math.sqrt(0.9 / 5.2), overtopped(wave), 1e-3);
  }

  @Test
  void waterThatAChangeAddsHasPassedNothing() {
    Solution dug = solve("model=sgn&t=0:2", 0, List.of(new TimedChange(1, "bottom=-2", List.of())));
    assertEquals(40, dug.mass()[1], 1e-9);
    assertEquals(0, overtopped(dug), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"model=sgn, 11", "model=sgn, NaN", "t=0:0.1, 0"})
  void aPlaceWithoutATankIsRefusedByName(String link, double place) {
    assertEquals(
        "behind", assertThrows(InputException.class, () -> solve(link, place, List.of())).key());
  }

  static double overtopped(Solution solution) {
    return solution.numbers().get("overtopped");
  }

  static Solution solve(String link, double behind, List<TimedChange> changes) {
    return Solution.read(Jobs.packets(request(link, behind, changes)).get(0));
  }

  private static SolveRequest request(String link, double behind, List<TimedChange> changes) {
    return Jobs.request(link, 8000, new double[0], new double[] {behind}, false, changes);
  }
}
