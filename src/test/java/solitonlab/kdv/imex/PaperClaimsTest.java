package solitonlab.kdv.imex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.grid.Grid;
import solitonlab.kdv.KdvRuns;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.space.Graph;
import solitonlab.numerics.Vectors;

/** The paper's theorems, on seeded random equations, meshes and data. Every third case is in 2D. */
class PaperClaimsTest {
  private static final String[] SCHEMES = {"imex22", "imex33", "imex43", "imex54"};
  private static final String[] VISCOSITIES = {"none", "smoothness", "greedy", "entropy"};

  static LongStream seeds() {
    return LongStream.range(0, 48);
  }

  private static Trial trial(long seed, String settings) {
    Random random = new Random(seed * 7919);
    random.nextLong();
    return Trial.of(Trial.randomLink(random, seed % 3 == 0) + settings, seed);
  }

  private static String highOrder(long seed) {
    return "&scheme=%s&limiter=%s&viscosity=%s"
        .formatted(
            SCHEMES[(int) seed % 4],
            seed / 4 % 2 == 0 ? "fct" : "convex",
            VISCOSITIES[(int) seed / 8 % 4]);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void lowOrderAndStrictlyLimitedPredictionsKeepTheMaximumPrinciple(long seed) {
    Trial trial = trial(seed, highOrder(seed) + "&bounds=strict&cfl=0.3");
    Graph graph = new Transport(KdvRuns.equation(trial.setup()), trial.grid()).graph();
    double highOrderExcess = 0;
    for (Stage stage : trial.stepper().trace(0, trial.stepper().stableStep() / 4)) {
      assertEquals(0, excess(graph, stage.start()[0], stage.lowOrder()[0]), 1e-12);
      assertEquals(0, excess(graph, stage.start()[0], stage.limited()[0]), 1e-12);
      highOrderExcess += excess(graph, stage.start()[0], stage.highOrder()[0]);
    }
    assertTrue(highOrderExcess > 1e-6 || seed >= 8, "the limiter had nothing to do");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eulerKeepsTheMaximumPrincipleAtTheFullStep(long seed) {
    Trial trial = trial(seed, "&scheme=euler&cfl=1");
    Graph graph = new Transport(KdvRuns.equation(trial.setup()), trial.grid()).graph();
    Stage stage = trial.stepper().trace(0, trial.stepper().stableStep()).get(0);
    assertEquals(0, excess(graph, stage.start()[0], stage.limited()[0]), 1e-12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eulerNeverRaisesTheNorm(long seed) {
    Trial trial = trial(seed, "&scheme=euler");
    double before = squaredNorm(trial.grid(), trial.start()[0]);
    for (int step = 0; step < 30; step++) {
      trial.stepper().step(0, trial.stepper().stableStep());
      double after = squaredNorm(trial.grid(), trial.stepper().values()[0]);
      assertTrue(after <= before * (1 + 1e-13), "step " + step);
      before = after;
    }
  }

  /** ‖u‖² + ‖u - w‖² + 2 τ |eps| c ‖z ∓ u_x‖² = ‖w‖², the last norm by its three terms. */
  @ParameterizedTest
  @CsvSource({"1,17,1", "2,12,-0.3", "3,9,0.05", "5,6,2", "8,4,-1"})
  void dispersiveUpdateSatisfiesItsEnergyIdentity(int degree, int cells, double eps) {
    double c = 0.7;
    double step = 0.05;
    Trial trial =
        Trial.of(
            "scheme=euler&flux=0&c=0.7&degree=%d&cells=%d&eps=%s".formatted(degree, cells, eps),
            cells);
    trial.stepper().step(0, step);
    double[] w = trial.start()[0];
    DMatrixRMaj u = new DMatrixRMaj(trial.stepper().values()[0]);
    DenseMethod.Line x = DenseMethod.Line.of(trial.grid().x());
    Equation equation = KdvRuns.equation(trial.setup());
    DMatrixRMaj z =
        DenseMethod.solve(
            DenseMethod.slopeMass(x, equation, c),
            DenseMethod.times(DenseMethod.coupling(x, equation, c), u));
    double mismatch =
        form(z, x.mass(), z)
            - 2 * Math.signum(eps) * form(z, x.gradient(), u)
            + form(u, x.stiffness(), u);
    double[] change = new double[w.length];
    Vectors.combine(change, 1, u.data, -1, w);
    double loss = 2 * step * Math.abs(eps) * c * mismatch;
    assertTrue(loss > 1e-4);
    assertEquals(
        squaredNorm(trial.grid(), w),
        squaredNorm(trial.grid(), u.data) + squaredNorm(trial.grid(), change) + loss,
        1e-9);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everySchemeConservesMass(long seed) {
    String linear = seed % 3 == 1 ? "&nu=0.01&beta=-0.001&mu=0.1" : "";
    String pair = seed % 3 == 2 && seed % 2 == 0 ? "&v0=0&fluxv=u*v-v^2" : "";
    for (String scheme : List.of("&scheme=euler", highOrder(seed))) {
      Trial trial = trial(seed, scheme + linear + pair);
      for (int step = 0; step < 10; step++) {
        trial.stepper().step(0, trial.stepper().stableStep());
      }
      for (int field = 0; field < trial.start().length; field++) {
        double mass = trial.grid().integral(trial.start()[field]);
        assertEquals(mass, trial.grid().integral(trial.stepper().values()[field]), 1e-13 * mass);
      }
    }
  }

  /** How far any value lies outside the range of the earlier ones around it. */
  private static double excess(Graph graph, double[] before, double[] after) {
    double worst = 0;
    for (int i = 0; i < before.length; i++) {
      double low = before[i];
      double high = before[i];
      for (int edge = graph.first(i); edge < graph.first(i + 1); edge++) {
        low = Math.min(low, before[graph.neighbour(edge)]);
        high = Math.max(high, before[graph.neighbour(edge)]);
      }
      worst = Math.max(worst, Math.max(low - after[i], after[i] - high));
    }
    return worst;
  }

  private static double squaredNorm(Grid grid, double[] values) {
    return grid.integral(Arrays.stream(values).map(value -> value * value).toArray());
  }

  private static double form(DMatrixRMaj left, DMatrixRMaj matrix, DMatrixRMaj right) {
    return CommonOps_DDRM.dot(left, DenseMethod.times(matrix, right));
  }
}
