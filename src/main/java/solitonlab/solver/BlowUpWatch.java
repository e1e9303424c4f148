package solitonlab.solver;

import solitonlab.equation.Equation;
import solitonlab.fem.Grid;

/** Tells a solution that has run away from one that is merely lively. */
final class BlowUpWatch {
  /**
   * A scalar equation without inertia never raises ∫(u - mean)², so this much growth is numerical.
   */
  private static final double VARIANCE_GROWTH = 4;

  private static final double RANGE_GROWTH = 1e6;

  private final boolean keepsVariance;
  private final double firstScale;
  private final double firstVariance;
  private double checkedScale;

  BlowUpWatch(Equation equation, Grid grid, double[][] fields) {
    keepsVariance = fields.length == 1 && equation.mu() == 0;
    firstScale = WaveSize.of(fields);
    firstVariance = grid.variance(fields[0]);
    checkedScale = firstScale;
  }

  boolean hasBlownUp(Grid grid, double[][] fields) {
    double scale = WaveSize.of(fields);
    if (scale <= 1.02 * checkedScale) {
      return false;
    }
    checkedScale = scale;
    return !(scale < RANGE_GROWTH * Math.max(firstScale, keepsVariance ? 0 : 1))
        || (keepsVariance && grid.variance(fields[0]) > VARIANCE_GROWTH * firstVariance);
  }
}
