package solitonlab.scenario.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.NamedMethod;
import solitonlab.model.Norm;
import solitonlab.numerics.Interval;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** A convergence study as far as it has got: a table for each method. */
public record StudyReport(boolean refinesStep, Truth truth, Norm norm, List<Block> blocks) {
  /** What the errors are measured against. */
  public enum Truth {
    EXACT,
    FINEST,
    /** The finest run, because the wave wraps around and the exact solution does not. */
    WRAPPED
  }

  public enum State {
    WAITING,
    DONE,
    /** The finest run, with which the others are compared. */
    REFERENCE,
    FAILED
  }

  /**
   * One run. An error is NaN where there is none.
   *
   * @param coarse whether its mesh or its step fails to resolve the wave, so that its rate means
   *     little
   */
  public record Row(
      State state,
      int cells,
      int dofs,
      int steps,
      double seconds,
      double error,
      double published,
      boolean coarse) {
    public boolean isFinished() {
      return state == State.DONE || state == State.REFERENCE;
    }
  }

  /**
   * The runs of one method, and why the first of them to fail did so.
   *
   * @param expectedRate NaN if theory promises none
   */
  public record Block(
      NamedMethod solver,
      Interval x,
      double end,
      double expectedRate,
      List<Row> rows,
      @Nullable Message failure) {}

  public boolean hasPublished() {
    return !Double.isNaN(blocks.get(0).rows().get(0).published());
  }

  /** A block's name, with its domain if the blocks differ in that. */
  public String name(Block block) {
    for (Block other : blocks) {
      if (!other.x().equals(block.x())) {
        return block.solver().name() + ", " + domain(block).replace('-', '−');
      }
    }
    return block.solver().name();
  }

  public static String domain(Block block) {
    return "("
        + Numbers.significant(block.x().from(), 6)
        + ", "
        + Numbers.significant(block.x().to(), 6)
        + ")";
  }

  public boolean hasCoarseRow() {
    for (Block block : blocks) {
      for (Row row : block.rows()) {
        if (row.coarse()) {
          return true;
        }
      }
    }
    return false;
  }

  /** By row, the errors that the expected rate would give, drawn through the last one measured. */
  public double[] expectedErrors(Block block) {
    double[] errors = new double[block.rows().size()];
    Row last = null;
    for (Row row : block.rows()) {
      last = row.error() > 0 ? row : last;
    }
    for (int i = 0; i < errors.length; i++) {
      Row row = block.rows().get(i);
      errors[i] =
          last == null || !(row.error() > 0) || Double.isNaN(block.expectedRate())
              ? Double.NaN
              : last.error() * Math.pow(refinement(row, last), block.expectedRate());
    }
    return errors;
  }

  /** The order q in error = C h^q, or C τ^q, between a row and the one above; NaN for the first. */
  public double rate(Block block, int index, boolean published) {
    if (index == 0) {
      return Double.NaN;
    }
    Row coarse = block.rows().get(index - 1);
    Row fine = block.rows().get(index);
    double gain = published ? coarse.published() / fine.published() : coarse.error() / fine.error();
    return Math.log(gain) / Math.log(refinement(coarse, fine));
  }

  private double refinement(Row coarse, Row fine) {
    return refinesStep
        ? (double) fine.steps() / coarse.steps()
        : (double) fine.cells() / coarse.cells();
  }
}
