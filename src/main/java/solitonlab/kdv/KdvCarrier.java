package solitonlab.kdv;

import java.util.Arrays;
import java.util.List;
import solitonlab.grid.Grid;
import solitonlab.grid.Profile;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.solitary.KdvSolitons;
import solitonlab.model.Problem;
import solitonlab.model.State;
import solitonlab.model.Touch;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Quantiles;
import solitonlab.numerics.Vectors;

/** Takes over a run of the family: the fields stay as they are, under the new coefficients. */
final class KdvCarrier {
  /**
   * A median this near 0, as a share of the range, comes from the tails of solitons and counts as
   * 0.
   */
  private static final double TAILS = 0.05;

  private KdvCarrier() {}

  static State carry(
      Problem problem, Equation equation, State state, List<Touch> touches, Grid grid) {
    double[][] fields =
        grid.equals(state.grid()) ? Vectors.copyOf(state.values()) : state.movedTo(grid).values();
    for (Touch touch : touches) {
      if (touch.is(Touch.CALM)) {
        fields = background(problem, grid);
      } else if (touch.kind().equals(Touch.WAVE)) {
        double[] wave = touch.numbers();
        Profile soliton =
            KdvSolitons.of(equation, wave[0])
                .placed(problem.domain(), wave[1], wave[2], state.time());
        Vectors.combine(fields[0], 1, fields[0], 1, grid.interpolate(soliton, state.time()));
      }
    }
    State carried = new State(state.time(), state.steps(), grid, fields);
    KdvFailures.requireFinite(problem, equation, carried);
    return carried;
  }

  /** Still water: each field level at the median of its initial values. */
  private static double[][] background(Problem problem, Grid grid) {
    double[][] fields = problem.initialValues(grid);
    for (double[] field : fields) {
      double median = Quantiles.median(field);
      Arrays.fill(field, Math.abs(median) < TAILS * Interval.spanning(field).length() ? 0 : median);
    }
    return fields;
  }
}
