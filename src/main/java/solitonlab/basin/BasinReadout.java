package solitonlab.basin;

import java.util.Arrays;
import java.util.Objects;
import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Readout;

/**
 * Reads a basin's frames: by cubics in open water, and beside a wall or a shore from the nearest
 * cells of water alone. Beyond the outermost centres it reads the nearest cell.
 */
final class BasinReadout implements Readout {
  @Override
  public Curve curve(Frame frame, int field, double y) {
    return Curve.of(x -> at(frame, field, x, y, true), frame.grid().x().meanCellWidth() / 2);
  }

  @Override
  public Curve plotted(Frame frame, int field, double y) {
    return Curve.of(x -> at(frame, field, x, y, false), frame.grid().x().meanCellWidth() / 2);
  }

  /** The surface is the bed where that is dry, and 0 in a wall. */
  @Override
  public double[] nodal(Frame frame, int field) {
    double[] values = new double[frame.grid().size()];
    Arrays.setAll(values, i -> told(frame, field, i));
    return values;
  }

  @Override
  public double[] sample(Frame frame, int field, int columns, int rows) {
    Side across = Objects.requireNonNull(frame.grid().y()).side();
    return lattice(
        frame,
        field,
        frame.grid().x().side().range().evenPlaces(columns),
        across.range().evenPlaces(rows));
  }

  @Override
  public double[] transfer(Frame frame, int field, Grid target) {
    return lattice(frame, field, target.x().nodes(), Objects.requireNonNull(target.y()).nodes());
  }

  static boolean isWater(Frame frame, int cell) {
    double[][] fields = frame.fields();
    return fields[BasinFields.SOLID][cell] == 0
        && fields[BasinFields.SURFACE][cell] > fields[BasinFields.BED][cell];
  }

  private static double[] lattice(Frame frame, int field, double[] xs, double[] ys) {
    double[] values = new double[xs.length * ys.length];
    Arrays.setAll(values, i -> at(frame, field, xs[i % xs.length], ys[i / xs.length], true));
    return values;
  }

  private static double told(Frame frame, int field, int cell) {
    double[][] fields = frame.fields();
    if (field != BasinFields.SURFACE) {
      return fields[field][cell];
    }
    return fields[BasinFields.SOLID][cell] > 0
        ? 0
        : Math.max(fields[field][cell], fields[BasinFields.BED][cell]);
  }

  private static double at(Frame frame, int field, double x, double y, boolean asTold) {
    int columns = frame.grid().x().size();
    int rows = frame.grid().rows();
    double across = index(frame.grid().x(), x);
    double up = index(Objects.requireNonNull(frame.grid().y()), y);
    int column = (int) across;
    int row = (int) up;
    int nearest = ((int) (up + 0.5)) * columns + ((int) (across + 0.5));
    double[] values = frame.fields()[field];
    boolean ofWater = field == BasinFields.SURFACE || field == BasinFields.HEIGHT;
    if (ofWater && !isWater(frame, nearest)) {
      return asTold ? told(frame, field, nearest) : values[nearest];
    }
    boolean open = ofWater;
    double cubic = 0;
    double linear = 0;
    double weights = 0;
    for (int j = -1; j <= 2; j++) {
      for (int i = -1; i <= 2; i++) {
        int cell =
            Math.max(0, Math.min(rows - 1, row + j)) * columns
                + Math.max(0, Math.min(columns - 1, column + i));
        double right = Math.abs(across - column - i);
        double above = Math.abs(up - row - j);
        boolean counts = !ofWater || isWater(frame, cell);
        double weight = counts && right < 1 && above < 1 ? (1 - right) * (1 - above) : 0;
        open &= counts;
        cubic += lagrange(right) * lagrange(above) * values[cell];
        linear += weight * values[cell];
        weights += weight;
      }
    }
    return open ? cubic : linear / weights;
  }

  /** The weight of a node at this distance, in the cubic through the four nearest. */
  private static double lagrange(double distance) {
    return (1 - distance)
        * (2 - distance)
        * (distance < 1 ? (1 + distance) / 2 : (3 - distance) / 6);
  }

  /** The index of a place among the nodes, with its fraction. */
  private static double index(Axis axis, double place) {
    double index = (place - axis.node(0)) / axis.meanCellWidth();
    return index > 0 ? Math.min(axis.size() - 1, index) : 0;
  }
}
