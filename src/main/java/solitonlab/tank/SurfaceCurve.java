package solitonlab.tank;

import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.numerics.Bisection;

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
    nodes = axis.nodesToFarEnd();
  }

  @Override
  public double value(double x) {
    double inside = axis.side().inside(x);
    int left = Bisection.gapAt(nodes, inside);
    if (!rough[left / axis.degree()]) {
      return smooth.value(inside);
    }
    return between(
        left, (left + 1) % values.length, (inside - nodes[left]) / (nodes[left + 1] - nodes[left]));
  }

  @Override
  public double slope(double x) {
    int left = Bisection.gapAt(nodes, axis.side().inside(x));
    return rough[left / axis.degree()]
        ? (values[(left + 1) % values.length] - values[left]) / (nodes[left + 1] - nodes[left])
        : smooth.slope(x);
  }

  /** The value at a share of the way between two nodes of a rough cell. */
  double between(int left, int right, double share) {
    return values[left] + share * (values[right] - values[left]);
  }
}
