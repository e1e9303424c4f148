package solitonlab.scenario.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.NamedMethod;
import solitonlab.numerics.Interval;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** A convergence study as far as it has got: a table for each method. */
public record StudyReport(boolean refinesStep, Truth truth, List<Block> blocks) {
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

  /** One run. An error is NaN where there is none. */
  public record Row(
      State state, int cells, int dofs, int steps, double seconds, double error, double published) {
    public boolean isFinished() {
      return state == State.DONE || state == State.REFERENCE;
    }
  }

  /** The runs of one method, and why the first of them to fail did so. */
  public record Block(
      NamedMethod solver, Interval x, double end, List<Row> rows, @Nullable Message failure) {}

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

  /** The order q in error = C h^q, or C τ^q, between a row and the one above; NaN for the first. */
  public double rate(Block block, int index, boolean published) {
    if (index == 0) {
      return Double.NaN;
    }
    Row coarse = block.rows().get(index - 1);
    Row fine = block.rows().get(index);
    double gain = published ? coarse.published() / fine.published() : coarse.error() / fine.error();
    double refinement =
        refinesStep
            ? (double) fine.steps() / coarse.steps()
            : (double) fine.cells() / coarse.cells();
    return Math.log(gain) / Math.log(refinement);
  }
}
