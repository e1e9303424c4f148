package solitonlab.kdv.imex;

import java.util.ArrayList;
import java.util.List;
import solitonlab.numerics.Interval;

/**
 * What one stage did, by field and node. Euler-IMEX has only the low-order prediction, which then
 * stands for the other two.
 *
 * @param start V, the stage before
 * @param lowOrder W^L
 * @param highOrder W^H
 * @param limited W
 * @param result U, after the dispersive update
 */
public record Stage(
    double[][] start,
    double[][] lowOrder,
    double[][] highOrder,
    double[][] limited,
    double[][] result) {
  /** The nodes at which the limiter changed the high-order prediction by more than rounding. */
  public List<Integer> limitedNodes(int field) {
    double least = 1e-11 * Interval.spanning(start[field]).magnitude();
    List<Integer> nodes = new ArrayList<>();
    for (int node = 0; node < start[field].length; node++) {
      if (Math.abs(limited[field][node] - highOrder[field][node]) > least) {
        nodes.add(node);
      }
    }
    return nodes;
  }
}
