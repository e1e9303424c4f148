package solitonlab.grid;

import solitonlab.numerics.Interval;

/** A uniform periodic mesh of continuous elements. */
final class ElementAxis extends Axis {
  ElementAxis(Interval period, int cells, int degree) {
    super(period, cells, degree);
  }

  @Override
  public boolean isFourier() {
    return false;
  }

  @Override
  public Curve curve(double[] values) {
    return new ElementCurve(this, values);
  }

  /**
   * The first Legendre coefficient that the cells lack, p!/(2p+2)! (p+1) h^(p+1) u^(p+1), with the
   * derivative from the jump of the leading coefficient between cells.
   */
  @Override
  public double roughness(double[] values) {
    int degree = degree();
    double factor = 1.0 / (2 * (2 * degree + 1));
    for (int n = 1; n <= degree; n++) {
      factor *= (double) n / (degree + n);
    }
    double largest = 0;
    double before = coefficient(values, cells() - 1, degree);
    for (int cell = 0; cell < cells(); cell++) {
      double leading = coefficient(values, cell, degree);
      largest = Math.max(largest, Math.abs(leading - before));
      before = leading;
    }
    return factor * largest;
  }

  /** The coefficient of (s - ½)^power in a cell, where s runs from 0 to 1. */
  double coefficient(double[] values, int cell, int power) {
    Element element = element();
    int degree = element.degree();
    int first = cell * degree;
    double sum = element.power(degree, power) * values[cell + 1 == cells() ? 0 : first + degree];
    for (int a = 0; a < degree; a++) {
      sum += element.power(a, power) * values[first + a];
    }
    return sum;
  }
}
