package solitonlab.grid;

/** A finite-element function, kept as each cell's polynomial about its middle. */
final class ElementCurve implements Curve {
  private final ElementAxis axis;
  private final int degree;
  private final double[] coefficients;

  ElementCurve(ElementAxis axis, double[] values) {
    this.axis = axis;
    degree = axis.degree();
    coefficients = new double[axis.cells() * (degree + 1)];
    for (int cell = 0; cell < axis.cells(); cell++) {
      for (int power = 0; power <= degree; power++) {
        coefficients[cell * (degree + 1) + power] = axis.coefficient(values, cell, power);
      }
    }
  }

  @Override
  public double value(double x) {
    double position = axis.position(x);
    int cell = cellAt(position);
    double offset = position - cell - 0.5;
    double sum = 0;
    for (int power = degree; power >= 0; power--) {
      sum = sum * offset + coefficients[cell * (degree + 1) + power];
    }
    return sum;
  }

  @Override
  public double slope(double x) {
    double position = axis.position(x);
    int cell = cellAt(position);
    double offset = position - cell - 0.5;
    double sum = 0;
    for (int power = degree; power >= 1; power--) {
      sum = sum * offset + power * coefficients[cell * (degree + 1) + power];
    }
    return sum * (1 / axis.cellWidth(cell));
  }

  private int cellAt(double position) {
    return Math.max(0, Math.min(axis.cells() - 1, (int) position));
  }
}
