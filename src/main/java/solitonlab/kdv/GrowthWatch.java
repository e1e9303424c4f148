package solitonlab.kdv;

import solitonlab.grid.Grid;
import solitonlab.grid.WaveSize;
import solitonlab.kdv.equation.Equation;
import solitonlab.model.BlowUpWatch;

/** Tells a solution that has run away from one that is merely lively. */
public final class GrowthWatch implements BlowUpWatch {
  /**
   * A scalar equation without inertia or source never raises ∫(u - mean)², so this much growth is
   * numerical.
   */
  private static final double VARIANCE_GROWTH = 4;

  private static final double RANGE_GROWTH = 1e6;

  private final boolean keepsVariance;
  private final double firstScale;
  private final double firstVariance;
  private double checkedScale;

  public GrowthWatch(Equation equation, Grid grid, double[][] fields) {
    keepsVariance = fields.length == 1 && equation.mu() == 0 && equation.source() == null;
    firstScale = WaveSize.of(fields);
    firstVariance = grid.variance(fields[0]);
    checkedScale = firstScale;
  }

  @Override
  public boolean hasBlownUp(Grid grid, double[][] fields) {
    double scale = WaveSize.of(fields);
    if (scale <= 1.02 * checkedScale) {
      return false;
    }
    checkedScale = scale;
    return !(scale < RANGE_GROWTH * Math.max(firstScale, keepsVariance ? 0 : 1))
        || (keepsVariance && grid.variance(fields[0]) > VARIANCE_GROWTH * firstVariance);
  }
}
