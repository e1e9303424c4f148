package solitonlab.ui.basin.picture;

import java.util.Objects;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;

/**
 * A field between its evenly spaced nodes, at rows of pixels. Catmull and Rom's cubic has no kink
 * at a node, so no cell shows.
 */
final class CubicSheet {
  private final Taps across;
  private final Taps up;
  private final int columns;

  /** Each row of nodes, at the pixels' x. */
  private final double[][] lines;

  private final double[] row;

  CubicSheet(Grid grid, double[] xs, double[] ys) {
    across = Taps.of(grid.x(), xs);
    up = Taps.of(Objects.requireNonNull(grid.y()), ys);
    columns = grid.x().size();
    lines = new double[grid.rows()][xs.length];
    row = new double[xs.length];
  }

  /** For each place, four nodes and their weights. */
  private record Taps(int[] nodes, double[] weights) {
    static Taps of(Axis axis, double[] places) {
      Taps taps = new Taps(new int[4 * places.length], new double[4 * places.length]);
      int last = axis.size() - 1;
      for (int i = 0; i < places.length; i++) {
        double index = (places[i] - axis.node(0)) / axis.meanCellWidth();
        int before = (int) Math.floor(index);
        for (int tap = 0; tap < 4; tap++) {
          int node = before + tap - 1;
          double d = Math.abs(index - node);
          taps.nodes[4 * i + tap] = Math.max(0, Math.min(last, node));
          taps.weights[4 * i + tap] =
              d < 1 ? 1 + d * d * (1.5 * d - 2.5) : 0.5 * (1 - d) * (2 - d) * (2 - d);
        }
      }
      return taps;
    }
  }

  void load(double[] field) {
    int[] nodes = across.nodes();
    double[] weights = across.weights();
    for (int j = 0; j < lines.length; j++) {
      double[] line = lines[j];
      int start = j * columns;
      for (int i = 0; i < line.length; i++) {
        int tap = 4 * i;
        line[i] =
            weights[tap] * field[start + nodes[tap]]
                + weights[tap + 1] * field[start + nodes[tap + 1]]
                + weights[tap + 2] * field[start + nodes[tap + 2]]
                + weights[tap + 3] * field[start + nodes[tap + 3]];
      }
    }
  }

  /** The loaded field at one of the ys. The next call overwrites the array. */
  double[] row(int j) {
    int tap = 4 * j;
    double[] a = lines[up.nodes()[tap]];
    double[] b = lines[up.nodes()[tap + 1]];
    double[] c = lines[up.nodes()[tap + 2]];
    double[] d = lines[up.nodes()[tap + 3]];
    double weightA = up.weights()[tap];
    double weightB = up.weights()[tap + 1];
    double weightC = up.weights()[tap + 2];
    double weightD = up.weights()[tap + 3];
    double[] values = row;
    for (int i = 0; i < values.length; i++) {
      values[i] = weightA * a[i] + weightB * b[i] + weightC * c[i] + weightD * d[i];
    }
    return values;
  }
}
