package solitonlab.kdv;

import solitonlab.grid.Axis;
import solitonlab.grid.Curve;

/**
 * An element function that does not overshoot beside a jump: between two nodes it keeps within
 * their values, but for the bulge of a smooth crest or trough.
 */
final class BoundedCurve implements Curve {
  private final Axis axis;
  private final double[] values;
  private final Curve polynomial;

  BoundedCurve(Axis axis, double[] values) {
    this.axis = axis;
    this.values = values;
    polynomial = axis.curve(values);
  }

  @Override
  public double value(double x) {
    double value = polynomial.value(x);
    int before = nodeBefore(x);
    double upper = Math.max(at(before), at(before + 1));
    double lower = Math.min(at(before), at(before + 1));
    if (value >= lower && value <= upper) {
      return value;
    }
    // A parabola bulges by |u''| gap² / 8. Four times the least curvature nearby leaves it room.
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int node = before - 1; node <= before + 2; node++) {
      least = Math.min(least, curvature(node));
      most = Math.max(most, curvature(node));
    }
    double room = gap(before) * gap(before) / 2;
    return Math.max(
        lower - room * Math.max(0, least), Math.min(upper - room * Math.min(0, most), value));
  }

  @Override
  public double slope(double x) {
    return value(x) == polynomial.value(x) ? polynomial.slope(x) : 0;
  }

  private int nodeBefore(double x) {
    double place = (axis.side().wrap(x) - axis.side().from()) / axis.meanCellWidth();
    int cell = (int) place;
    int node = 0;
    while (node + 1 < axis.degree() && axis.element().node(node + 1) <= place - cell) {
      node++;
    }
    return cell * axis.degree() + node;
  }

  private double at(int node) {
    return values[axis.side().index(node, values.length)];
  }

  /** From a node to the next. */
  private double gap(int node) {
    int local = axis.side().index(node, values.length) % axis.degree();
    return (axis.element().node(local + 1) - axis.element().node(local)) * axis.meanCellWidth();
  }

  private double curvature(int node) {
    double ahead = (at(node + 1) - at(node)) / gap(node);
    double behind = (at(node) - at(node - 1)) / gap(node - 1);
    return 2 * (ahead - behind) / (gap(node) + gap(node - 1));
  }
}
