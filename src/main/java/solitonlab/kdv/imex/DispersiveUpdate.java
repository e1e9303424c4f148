package solitonlab.kdv.imex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.kdv.control.StepCache;
import solitonlab.kdv.space.BlockOperator;
import solitonlab.kdv.space.CellTransform;
import solitonlab.numerics.Vectors;

/**
 * The implicit half of each stage, on spectra: U = R - τγ Y(U), with Y = T⁻¹G and R the prediction
 * less τ Σ Δaⁱ_k Y(U^k).
 *
 * <p>G is never applied. A solve returns the correction P = τγ Y(U), and Y(Uⁿ), which no solve
 * gives, is carried as a multiple β of Uⁿ inside each solve: τγ Y(U) = P + γβ τ Y(Uⁿ). The
 * multiples cancel in the last row, because the schemes are A-stable.
 */
final class DispersiveUpdate {
  private final Tableau tableau;
  private final StepCache<BlockOperator> solvers;
  private final @Nullable BlockOperator inertia;

  /** By row: the weights of the earlier corrections, and β. */
  private final double[][] weights;

  private final double[] shifts;

  /** By field: the spectrum of Uⁿ, and each row's correction. */
  private final double[][] start;

  private final double[][][] corrections;
  private final double[] scratch;

  DispersiveUpdate(
      DispersiveBlocks blocks,
      CellTransform transform,
      Tableau tableau,
      int fields,
      boolean hasInertia) {
    this.tableau = tableau;
    solvers =
        new StepCache<>(
            (double) transform.length() * transform.blockSize(),
            step ->
                BlockOperator.of(
                    transform, mode -> blocks.correction(mode, step * tableau.gamma())));
    inertia = hasInertia ? BlockOperator.of(transform, blocks::inertia) : null;
    double[][] increments = tableau.implicitIncrements();
    weights = new double[increments.length][];
    shifts = new double[increments.length];
    for (int row = 0; row < increments.length; row++) {
      weights[row] = Arrays.copyOfRange(increments[row], 1, row + 1);
      shifts[row] = -increments[row][0] / tableau.gamma();
      for (int k = 0; k < row; k++) {
        shifts[row] -= weights[row][k] * shifts[k] / tableau.gamma();
      }
    }
    start = new double[fields][transform.length()];
    corrections = new double[fields][Math.max(1, increments.length - 1)][transform.length()];
    scratch = new double[transform.length()];
  }

  /** The factorisation that all stages of a step of this size share. */
  BlockOperator solverFor(double step) {
    return solvers.get(step);
  }

  /** Turns a field's spectrum from V into U, given the predicted change W - V. */
  void apply(BlockOperator solver, int row, int field, double[] change, double[] state) {
    double[] first = start[field];
    if (row == 0) {
      System.arraycopy(state, 0, first, 0, state.length);
    }
    if (inertia != null) {
      inertia.apply(change, scratch);
      Vectors.combine(change, 1, change, -1, scratch);
    }
    if (row > 0) {
      Vectors.accumulate(change, change, -1 / tableau.gamma(), weights[row], corrections[field]);
    }
    if (!tableau.isImplicit(row)) {
      Vectors.combine(state, 1, state, 1, change);
      return;
    }
    double shift = shifts[row];
    double[] shifted = scratch;
    for (int i = 0; i < state.length; i++) {
      double sum = state[i] + change[i];
      state[i] = sum;
      shifted[i] = sum - shift * first[i];
    }
    double[] correction = corrections[field][row];
    solver.apply(shifted, correction);
    for (int i = 0; i < state.length; i++) {
      state[i] -= correction[i];
    }
  }
}
