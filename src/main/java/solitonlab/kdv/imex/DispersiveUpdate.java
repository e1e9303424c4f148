package solitonlab.kdv.imex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.kdv.control.StepCache;
import solitonlab.kdv.space.BlockOperator;
import solitonlab.kdv.space.CellTransform;
import solitonlab.numerics.Vectors;

/**
 * The implicit half of each stage (section 4.3.2), on spectra. With Y = T⁻¹G as in {@link
 * DispersiveBlocks}, it solves U + τγ Y U = W - τ Σ_k Δaⁱ_k Y U^k.
 *
 * <p>G is never applied, because that would lose digits on a fine mesh. Each earlier stage is known
 * in the form τγ Y U^k = P_k + β_k τγ Y Uⁿ, where the correction P_k is what its solve took away,
 * and the shift β_k depends on the tableau alone. Uⁿ itself has P = 0 and β = 1. A stage is then:
 *
 * <pre>
 * R = W - Σ_k Δaⁱ_k P_k / γ
 * β = -Σ_k Δaⁱ_k β_k / γ
 * P = (1 + τγ Y)⁻¹ τγ Y (R - β Uⁿ)
 * U = R - P
 * </pre>
 *
 * <p>A last row without a diagonal entry is U = R. Its β is 0 for every A-stable tableau, so Y Uⁿ
 * is never needed.
 */
final class DispersiveUpdate {
  private final Tableau tableau;
  private final StepCache<BlockOperator> solvers;
  private final @Nullable BlockOperator inertia;

  /** By row: Δaⁱ_k of the stages after Uⁿ, and the shift β. */
  private final double[][] weights;

  private final double[] shifts;

  /** By field: the spectrum of Uⁿ, and each row's correction P. */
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
      // The prediction was made with M, and the time derivative has T: take T⁻¹M of the change.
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
