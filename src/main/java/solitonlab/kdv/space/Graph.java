package solitonlab.kdv.space;

import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Element;
import solitonlab.grid.Grid;

/**
 * The nodes, joined where they share a cell on a line in one of the given directions. Node i has
 * the edges from first(i) up to first(i + 1), nearest neighbours first. In 2D an edge's entries of
 * M, C and K are those of its line, times the lumped mass across the line.
 */
public final class Graph {
  private final double[] weights;
  private final int[] first;
  private final int[] neighbours;
  private final short[] kinds;
  private final Coupling[] couplings;

  /**
   * What the edges of one kind share.
   *
   * @param line the index of its direction in the graph's list of them
   * @param spacing the mean distance between nodes along the line
   */
  public record Coupling(
      int line, double mass, double gradient, double stiffness, double spacing) {}

  public Graph(Grid grid, List<Integer> directions) {
    int degree = grid.x().degree();
    int width = grid.x().size();
    weights = new double[grid.size()];
    first = new int[grid.size() + 1];
    for (int node = 0; node < weights.length; node++) {
      weights[node] = grid.weight(node);
      first[node + 1] = first[node];
      for (int direction : directions) {
        int place = direction == 0 ? node % width : node / width;
        first[node + 1] += place % degree == 0 ? 2 * degree : degree;
      }
    }
    neighbours = new int[first[weights.length]];
    kinds = new short[neighbours.length];
    couplings = new Coupling[directions.size() * degree * degree * (2 * degree + 1)];
    int[] next = first.clone();
    for (int reach = 1; reach <= degree; reach++) {
      for (int line = 0; line < directions.size(); line++) {
        connect(grid, line, directions.get(line), -reach, next);
        connect(grid, line, directions.get(line), reach, next);
      }
    }
  }

  private void connect(Grid grid, int line, int direction, int offset, int[] next) {
    Axis axis = grid.axes().get(direction);
    int degree = axis.degree();
    int width = grid.x().size();
    for (int node = 0; node < weights.length; node++) {
      int place = direction == 0 ? node % width : node / width;
      int a = place % degree == 0 && offset < 0 ? degree : place % degree;
      int b = a + offset;
      if (b < 0 || b > degree) {
        continue;
      }
      int otherPlace = direction == 0 ? node / width : node % width;
      int kind =
          ((line * degree + otherPlace % degree) * degree + a % degree) * (2 * degree + 1)
              + degree
              + offset;
      if (couplings[kind] == null) {
        double across = grid.y() == null ? 1 : grid.axes().get(1 - direction).weight(otherPlace);
        couplings[kind] = couple(axis, line, a, b, across);
      }
      int shift = (place + offset + axis.size()) % axis.size() - place;
      neighbours[next[node]] = node + (direction == 0 ? shift : shift * width);
      kinds[next[node]++] = (short) kind;
    }
  }

  private static Coupling couple(Axis axis, int line, int a, int b, double across) {
    Element element = axis.element();
    double h = axis.meanCellWidth();
    return new Coupling(
        line,
        across * h * element.mass(a, b),
        across * element.gradient(a, b),
        across / h * element.stiffness(a, b),
        h / axis.degree());
  }

  public int size() {
    return weights.length;
  }

  public int edges() {
    return neighbours.length;
  }

  /** The lumped mass m_i. */
  public double weight(int node) {
    return weights[node];
  }

  public int first(int node) {
    return first[node];
  }

  public int neighbour(int edge) {
    return neighbours[edge];
  }

  public Coupling coupling(int edge) {
    return couplings[kinds[edge]];
  }

  /** The same edge of a node, as its neighbour has it. */
  public int reverse(int node, int edge) {
    int back = first[neighbours[edge]];
    while (neighbours[back] != node) {
      back++;
    }
    return back;
  }
}
