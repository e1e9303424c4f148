package solitonlab.tank.scheme;

import java.util.Arrays;

/**
 * A symmetric, positive definite system that is summed from cells, solved in O(N). Each cell's
 * inner nodes are eliminated, which leaves a tridiagonal system for the edges, cyclic if the ends
 * are joined. At walls the solution is 0.
 */
final class CondensedSystem {
  private static final double NEGLIGIBLE = 1e-60;

  /** By cell, the rows of its matrix, each followed by its right-hand side. */
  final double[] rows;

  final int rowLength;

  private final Cells cells;
  private final boolean[] coupled;
  private final double[] diagonal;
  private final double[] offDiagonal;
  private final double[] edgeValues;

  /** The edges' answer to a value of 1 at the joined ends, with the sign turned. */
  private final double[] response;

  CondensedSystem(Cells cells) {
    this.cells = cells;
    rowLength = cells.points + 1;
    rows = new double[cells.count * cells.points * rowLength];
    coupled = new boolean[cells.count];
    diagonal = new double[cells.count + 1];
    offDiagonal = new double[cells.count];
    edgeValues = new double[cells.count + 1];
    response = new double[cells.count + 1];
  }

  /** Which node of a cell a row stands for: the inner ones come first, then the two edges. */
  int nodeOf(int row) {
    return row < cells.degree - 1 ? row + 1 : row == cells.degree ? row : 0;
  }

  int start(int cell) {
    return cell * cells.points * rowLength;
  }

  void clear() {
    Arrays.fill(diagonal, 0);
    Arrays.fill(edgeValues, 0);
  }

  /** Takes in a cell that has only these entries at its edges, and whose inner values are 0. */
  void addDiagonal(int cell, double first, double last) {
    coupled[cell] = false;
    diagonal[cell] += first;
    diagonal[cell + 1] += last;
    offDiagonal[cell] = 0;
  }

  /** Takes in a cell whose upper triangle and right-hand sides are in the rows. */
  void add(int cell) {
    int points = cells.points;
    int start = start(cell);
    double[] a = rows;
    for (int pivot = 0; pivot < points - 2; pivot++) {
      int top = start + pivot * rowLength;
      double inverse = 1 / a[top + pivot];
      a[top + pivot] = inverse;
      for (int row = pivot + 1; row < points; row++) {
        double factor = a[top + row] * inverse;
        int own = start + row * rowLength;
        for (int column = row; column <= points; column++) {
          a[own + column] -= factor * a[top + column];
        }
      }
    }
    int left = start + (points - 2) * rowLength;
    int right = left + rowLength;
    coupled[cell] = true;
    diagonal[cell] += a[left + points - 2];
    offDiagonal[cell] = a[left + points - 1];
    diagonal[cell + 1] += a[right + points - 1];
    edgeValues[cell] += a[left + points];
    edgeValues[cell + 1] += a[right + points];
  }

  void solve(double[] solution) {
    solveEdges();
    int points = cells.points;
    for (int cell = 0; cell < cells.count; cell++) {
      int first = cell * cells.degree;
      double left = edgeValues[cell];
      double right = edgeValues[cell + 1];
      solution[first] = left;
      for (int row = points - 3; row >= 0; row--) {
        int own = start(cell) + row * rowLength;
        double sum =
            rows[own + points] - rows[own + points - 2] * left - rows[own + points - 1] * right;
        for (int column = row + 1; column < points - 2; column++) {
          sum -= rows[own + column] * solution[first + column + 1];
        }
        solution[first + row + 1] = coupled[cell] ? sum * rows[own + row] : 0;
      }
    }
    solution[cells.nodes - 1] = edgeValues[cells.count];
  }

  /** Thomas' algorithm for the inner edges, bordered by the joined ends. */
  private void solveEdges() {
    int last = cells.count;
    double[] values = edgeValues;
    double atEnds = values[0] + values[last];
    Arrays.fill(response, 0);
    response[1] += offDiagonal[0];
    response[last - 1] += offDiagonal[last - 1];
    for (int edge = 2; edge < last; edge++) {
      double factor = offDiagonal[edge - 1] / diagonal[edge - 1];
      diagonal[edge] -= factor * offDiagonal[edge - 1];
      values[edge] -= factor * values[edge - 1];
      response[edge] -= cells.periodic ? factor * response[edge - 1] : 0;
    }
    values[0] = 0;
    values[last] = 0;
    substitute(values);
    if (cells.periodic) {
      substitute(response);
      double load = atEnds - offDiagonal[0] * values[1] - offDiagonal[last - 1] * values[last - 1];
      double stiffness =
          diagonal[0]
              + diagonal[last]
              - offDiagonal[0] * response[1]
              - offDiagonal[last - 1] * response[last - 1];
      values[0] = load / stiffness;
      values[last] = values[0];
      for (int edge = 1; edge < last; edge++) {
        values[edge] -= values[0] * response[edge];
      }
    }
  }

  private void substitute(double[] values) {
    for (int edge = cells.count - 1; edge >= 1; edge--) {
      double value = (values[edge] - offDiagonal[edge] * values[edge + 1]) / diagonal[edge];
      // The solution decays along still water, and arithmetic on subnormal numbers is very slow.
      values[edge] = Math.abs(value) < NEGLIGIBLE ? 0 : value;
    }
  }
}
