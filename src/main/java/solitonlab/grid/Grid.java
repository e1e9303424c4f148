package solitonlab.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Interval;

/**
 * The nodes of a problem: one axis, or the product of two. In an array of values x runs fastest.
 */
public record Grid(Axis x, @Nullable Axis y) {
  public static Grid of(List<Axis> axes) {
    return new Grid(axes.get(0), axes.size() == 2 ? axes.get(1) : null);
  }

  public List<Axis> axes() {
    return y == null ? List.of(x) : List.of(x, y);
  }

  /** Linear elements with so many cells along each side: a place to sample formulas. */
  public static Grid sampling(Domain domain, int cells) {
    Side y = domain.y();
    return new Grid(
        Axis.elements(domain.x(), cells, 1), y == null ? null : Axis.elements(y, cells, 1));
  }

  public int rows() {
    return y == null ? 1 : y.size();
  }

  public int size() {
    return x.size() * rows();
  }

  /** The lumped mass of a node. */
  public double weight(int node) {
    return x.weight(node % x.size()) * (y == null ? 1 : y.weight(node / x.size()));
  }

  public double integral(double[] values) {
    double sum = 0;
    for (int node = 0; node < values.length; node++) {
      sum += weight(node) * values[node];
    }
    return sum;
  }

  /** The mean of (u - mean)², with the lumped mass. */
  public double variance(double[] values) {
    double volume = x.side().length() * (y == null ? 1 : y.side().length());
    double mean = integral(values) / volume;
    double sum = 0;
    for (int node = 0; node < values.length; node++) {
      sum += weight(node) * (values[node] - mean) * (values[node] - mean);
    }
    return sum / volume;
  }

  /** A profile's values at the nodes. */
  public double[] interpolate(Profile profile, double time) {
    double[] places = x.nodes();
    double[] values = new double[size()];
    for (int row = 0; row < rows(); row++) {
      double height = y == null ? 0 : y.node(row);
      for (int i = 0; i < places.length; i++) {
        values[row * places.length + i] = profile.at(places[i], height, time);
      }
    }
    return values;
  }

  /** The function at from + i · length / count along each axis. In 1D the rows are ignored. */
  public double[] sample(double[] values, int columns, int rows) {
    return mapLines(
        values,
        (axis, line) -> evenly(axis, line, columns),
        (axis, line) -> evenly(axis, line, rows));
  }

  /** The function at the nodes of another grid. */
  public double[] transfer(double[] values, Grid target) {
    double[] columns = target.x.nodes();
    double[] rows = target.y == null ? columns : target.y.nodes();
    return mapLines(
        values,
        (axis, line) -> axis.curve(line).values(columns),
        (axis, line) -> axis.curve(line).values(rows));
  }

  /** The function along x, at a height that 1D ignores. */
  public Curve section(double[] values, double height) {
    return x.curve(
        mapLines(
            values,
            (axis, line) -> line,
            (axis, line) -> new double[] {axis.curve(line).value(height)}));
  }

  /** The largest {@link Axis#roughness} of the lines in a direction, 0 for x or 1 for y. */
  public double roughness(double[] values, int direction) {
    LineMap measure = (axis, line) -> new double[] {axis.roughness(line)};
    LineMap keep = (axis, line) -> line;
    double[] measures =
        direction == 0 ? mapLines(values, measure, keep) : mapLines(values, keep, measure);
    return Interval.spanning(measures).to();
  }

  /** Maps each row, and then in 2D each column of the result. */
  public double[] mapLines(double[] values, LineMap alongX, LineMap alongY) {
    if (y == null) {
      return alongX.apply(x, values);
    }
    return mapAndTranspose(y, mapAndTranspose(x, values, alongX), alongY);
  }

  private static double[] mapAndTranspose(Axis axis, double[] values, LineMap map) {
    int lines = values.length / axis.size();
    double[] result = new double[0];
    for (int line = 0; line < lines; line++) {
      double[] nodal = new double[axis.size()];
      System.arraycopy(values, line * nodal.length, nodal, 0, nodal.length);
      double[] mapped = map.apply(axis, nodal);
      if (line == 0) {
        result = new double[lines * mapped.length];
      }
      for (int i = 0; i < mapped.length; i++) {
        result[i * lines + line] = mapped[i];
      }
    }
    return result;
  }

  private static double[] evenly(Axis axis, double[] line, int count) {
    if (axis.degree() == 1
        && count == axis.cells()
        && count == axis.size()
        && axis.isUniform()
        && !axis.isCentred()) {
      return line.clone();
    }
    return axis.curve(line).sample(axis.side().from(), axis.side().length() / count, count);
  }

  /** Turns the values on one line of nodes into other numbers. */
  @FunctionalInterface
  public interface LineMap {
    double[] apply(Axis axis, double[] line);
  }
}
