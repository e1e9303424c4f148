package solitonlab.scenario.data;

import solitonlab.grid.Domain;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;

/** A function through evenly spaced values, x fastest, by local polynomials of degree 7. */
final class EvenSamples implements Profile {
  private static final int WIDTH = 8;

  /** The barycentric weights of eight even points: binomials of alternating sign. */
  private static final double[] BARYCENTRIC = {1, -7, 21, -35, 35, -21, 7, -1};

  private final Domain domain;
  private final int columns;
  private final int rows;
  private final double[] values;
  private final double[] alongX = new double[WIDTH];
  private final double[] alongY = new double[WIDTH];

  EvenSamples(Domain domain, int columns, double[] values) {
    this.domain = domain;
    this.columns = columns;
    this.rows = values.length / columns;
    this.values = values;
  }

  @Override
  public double at(double x, double y, double t) {
    if (!Double.isFinite(x + y)) {
      return Double.NaN;
    }
    int column = weigh(domain.x(), columns, x, alongX);
    Side side = domain.y();
    if (side == null) {
      return alongRow(0, column);
    }
    int row = weigh(side, rows, y, alongY);
    double sum = 0;
    for (int k = 0; k < WIDTH; k++) {
      sum += alongY[k] * alongRow(side.index(row + k, rows), column);
    }
    return sum;
  }

  private double alongRow(int row, int column) {
    double sum = 0;
    for (int k = 0; k < WIDTH; k++) {
      sum += alongX[k] * values[row * columns + domain.x().index(column + k, columns)];
    }
    return sum;
  }

  /** Fills the weights of the points around a place, and returns the index of the first. */
  private static int weigh(Side side, int count, double place, double[] weights) {
    double turns = (place - side.from()) / side.length();
    double share = side.isPeriodic() ? turns - Math.floor(turns) : Math.max(0, Math.min(1, turns));
    double position = Double.isFinite(turns) ? share * (side.isPeriodic() ? count : count - 1) : 0;
    int cell = (int) position;
    int before = WIDTH / 2 - 1;
    double total = 0;
    for (int k = 0; k < WIDTH; k++) {
      double distance = position - (cell + k - before);
      weights[k] = BARYCENTRIC[k] / (Math.abs(distance) < 1e-100 ? 1e-100 : distance);
      total += weights[k];
    }
    for (int k = 0; k < WIDTH; k++) {
      weights[k] /= total;
    }
    return cell - before;
  }
}
