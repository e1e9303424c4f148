package solitonlab.grid;

/** A finite-element function, kept as each cell's polynomial about its middle. */
final class ElementCurve implements Curve {
  private final double from;
  private final double cellsPerLength;
  private final int cells;
  private final int degree;
  private final double[] coefficients;

  ElementCurve(ElementAxis axis, double[] values) {
    from = axis.period().from();
    cellsPerLength = 1 / axis.cellWidth();
    cells = axis.cells();
    degree = axis.degree();
    coefficients = new double[cells * (degree + 1)];
    for (int cell = 0; cell < cells; cell++) {
      for (int power = 0; power <= degree; power++) {
        coefficients[cell * (degree + 1) + power] = axis.coefficient(values, cell, power);
      }
    }
  }

  @Override
  public double value(double x) {
    double place = (x - from) * cellsPerLength;
    double offset = place - Math.floor(place) - 0.5;
    int first = firstCoefficient(place);
    double sum = 0;
    for (int power = degree; power >= 0; power--) {
      sum = sum * offset + coefficients[first + power];
    }
    return sum;
  }

  @Override
  public double slope(double x) {
    double place = (x - from) * cellsPerLength;
    double offset = place - Math.floor(place) - 0.5;
    int first = firstCoefficient(place);
    double sum = 0;
    for (int power = degree; power >= 1; power--) {
      sum = sum * offset + power * coefficients[first + power];
    }
    return sum * cellsPerLength;
  }

  private int firstCoefficient(double place) {
    double whole = Math.floor(place);
    int cell = (int) (whole - cells * Math.floor(whole / cells));
    return Math.max(0, Math.min(cells - 1, cell)) * (degree + 1);
  }
}
