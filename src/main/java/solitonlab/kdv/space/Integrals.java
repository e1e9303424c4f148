package solitonlab.kdv.space;

import java.util.Arrays;
import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.grid.Grid;
import solitonlab.numerics.Quadrature;

/** Functions on a grid, and their derivatives, at points where products of them integrate well. */
public final class Integrals {
  private final Grid grid;
  private final Quadrature rule;
  private final double[] weights;

  public Integrals(Grid grid) {
    this.grid = grid;
    // Exact for the cube of an element function. On Fourier points the plain sum is best.
    rule =
        grid.x().isFourier()
            ? new Quadrature(new double[] {0}, new double[] {1})
            : Quadrature.gauss(3 * grid.x().degree() / 2 + 1);
    double[] ones = new double[grid.size()];
    Arrays.fill(ones, 1);
    weights = grid.mapLines(ones, this::weigh, this::weigh);
  }

  public double[] values(double[] nodal) {
    return grid.mapLines(nodal, this::evaluate, this::evaluate);
  }

  public double[] slopesX(double[] nodal) {
    return grid.mapLines(nodal, this::differentiate, this::evaluate);
  }

  public double[] slopesY(double[] nodal) {
    return grid.mapLines(nodal, this::evaluate, this::differentiate);
  }

  /** u_xx in 1D: the slope of the function through the nodes' mean slopes. */
  public double[] curvatures(double[] nodal) {
    Axis axis = grid.x();
    Curve curve = axis.curve(nodal);
    double aside = 1e-7 * axis.meanCellWidth();
    double[] slopes = new double[nodal.length];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = (curve.slope(axis.node(i) - aside) + curve.slope(axis.node(i) + aside)) / 2;
    }
    return slopesX(slopes);
  }

  /** The integral of the product of two functions given at the points. */
  public double product(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * a[i] * b[i];
    }
    return sum;
  }

  private double[] evaluate(Axis axis, double[] line) {
    return axis.isFourier() ? line : axis.curve(line).values(points(axis));
  }

  private double[] differentiate(Axis axis, double[] line) {
    Curve curve = axis.curve(line);
    double[] result = points(axis);
    for (int i = 0; i < result.length; i++) {
      result[i] = curve.slope(result[i]);
    }
    return result;
  }

  private double[] weigh(Axis axis, double[] line) {
    int count = rule.weights().length;
    double[] result = new double[axis.cells() * count];
    for (int i = 0; i < result.length; i++) {
      result[i] = line[0] * axis.cellWidth(i / count) * rule.weights()[i % count];
    }
    return result;
  }

  private double[] points(Axis axis) {
    int count = rule.points().length;
    double[] points = new double[axis.cells() * count];
    for (int cell = 0, i = 0; cell < axis.cells(); cell++) {
      for (double offset : rule.points()) {
        points[i++] = axis.place(cell, offset);
      }
    }
    return points;
  }
}
