package solitonlab.tank;

import java.util.Arrays;
import solitonlab.grid.Axis;
import solitonlab.grid.Curve;

/**
 * A field of a tank along x: each cell's polynomial or, where that would overshoot, straight lines
 * between the nodes.
 */
class SurfaceCurve implements Curve {
  private final Axis axis;
  private final double[] nodes;
  private final boolean[] rough;
  private final double[] values;
  private final Curve smooth;

  SurfaceCurve(Axis axis, boolean[] rough, double[] values) {
    this.axis = axis;
    this.rough = rough;
    this.values = values;
    smooth = axis.curve(values);
    nodes = Arrays.copyOf(axis.nodes(), axis.cells() * axis.degree() + 1);
    nodes[nodes.length - 1] = axis.side().to();
  }

  @Override
  public double value(double x) {
    double inside = axis.side().inside(x);
    int left = gapAt(inside);
    if (!rough[left / axis.degree()]) {
      return smooth.value(inside);
    }
    return between(
        left, (left + 1) % values.length, (inside - nodes[left]) / (nodes[left + 1] - nodes[left]));
  }

  @Override
  public double slope(double x) {
    int left = gapAt(axis.side().inside(x));
    return rough[left / axis.degree()]
        ? (values[(left + 1) % values.length] - values[left]) / (nodes[left + 1] - nodes[left])
        : smooth.slope(x);
  }

  /** The value at a share of the way between two nodes of a rough cell. */
  double between(int left, int right, double share) {
    return values[left] + share * (values[right] - values[left]);
  }

  private int gapAt(double x) {
    int found = Arrays.binarySearch(nodes, x);
    return Math.max(0, Math.min(nodes.length - 2, found >= 0 ? found : -found - 2));
  }
}
