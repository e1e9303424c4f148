package solitonlab.grid;

/** A mesh of continuous elements. */
sealed class ElementAxis extends Axis permits GradedAxis {
  private final double cellsPerLength;

  ElementAxis(Side side, int cells, int degree) {
    super(side, cells, degree);
    cellsPerLength = 1 / meanCellWidth();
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
    int previous = side().index(-1, cells());
    double before = coefficient(values, previous, degree);
    for (int cell = 0; cell < cells(); previous = cell++) {
      double leading = coefficient(values, cell, degree);
      // The leading coefficient grows as the cell's width to the degree.
      double scale = isUniform() ? 1 : Math.pow(cellWidth(cell) / cellWidth(previous), degree);
      largest = Math.max(largest, Math.abs(leading - scale * before) / Math.max(1, scale));
      before = leading;
    }
    return factor * largest;
  }

  /** How many cells lie before x, and the share of the next: from 0 to the number of cells. */
  double position(double x) {
    double place = (x - side().from()) * cellsPerLength;
    if (!side().isPeriodic()) {
      return Math.max(0, Math.min(cells(), place));
    }
    return place >= 0 && place < cells() ? place : place - cells() * Math.floor(place / cells());
  }

  /** The coefficient of (s - ½)^power in a cell, where s runs from 0 to 1. */
  double coefficient(double[] values, int cell, int power) {
    Element element = element();
    int degree = element.degree();
    int first = cell * degree;
    double sum = element.power(degree, power) * values[lastNode(cell)];
    for (int a = 0; a < degree; a++) {
      sum += element.power(a, power) * values[first + a];
    }
    return sum;
  }
}
