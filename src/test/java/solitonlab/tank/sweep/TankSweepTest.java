package solitonlab.tank.sweep;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.Sweep;
import solitonlab.tank.TankRun;

/**
 * The default mesh and step against theory and another solver. -Dtank.count=1000 runs more tanks,
 * -Dtank.print lists them, and -Dtank.finer=2 refines the references.
 */
class TankSweepTest {
  private static final double TOLERANCE = 0.03;
  private static final int COUNT = Integer.getInteger("tank.count", Sweep.size(12, 100));
  private static final List<String> EXCUSED = new ArrayList<>();

  static IntStream seeds() {
    return IntStream.range(Integer.getInteger("tank.from", 0), COUNT);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void isRightOrWarns(int seed) {
    Families drawn = new Families(seed);
    TankRun run = new TankRun(drawn.flume.link());
    double error = error(run, drawn.flume, drawn.truth);
    boolean warned = !run.setup.simulation().warnings(run.first).isEmpty();
    String report = "seed %d%s: %s".formatted(seed, warned ? ", warned" : "", drawn.flume.link());

    boolean right = run.report(report, error) <= TOLERANCE;
    assertTrue(right || warned, "off by " + error + " in " + report);
    if (!right) {
      EXCUSED.add(report);
    }
  }

  @AfterAll
  static void fewAreExcusedByAWarning() {
    assertTrue(EXCUSED.size() <= 0.05 * COUNT, String.join("\n", EXCUSED));
  }

  /** The greatest gap at a node at the end, over the wave's height. */
  private static double error(TankRun run, Flume flume, Truth truth) {
    double[] nodes = run.last.grid().x().nodes();
    double[] surface = run.surface();
    double gap = 0;
    for (int i = 0; i < nodes.length; i++) {
      double x = nodes[i] / flume.depth;
      double wave = surface[i] / flume.depth - flume.level + flume.fall * x;
      gap = Math.max(gap, truth.gap(x, wave));
    }
    return gap / truth.height();
  }
}
