package solitonlab.ui.plot;

import solitonlab.numerics.Interval;

/**
 * Heights on an even grid that includes its edges: u over x and t, or over x and y. It is filled
 * row by row from the bottom.
 */
public final class HeightField {
  private final int columns;
  private final int rows;
  private final double[] heights;
  private int filled;

  /** Both counts are at least 2. */
  public HeightField(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    this.heights = new double[columns * rows];
  }

  /** Evenly spaced places from one end of a range to the other. */
  public static double[] places(Interval range, int count) {
    return range.evenPlaces(count - 1, count);
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public int filledRows() {
    return filled;
  }

  /** Appends one or more whole rows. */
  public void add(double[] values) {
    System.arraycopy(values, 0, heights, filled * columns, values.length);
    filled += values.length / columns;
  }

  public double at(int column, int row) {
    return heights[row * columns + column];
  }

  /** The height furthest from zero within a reach along the row, so a draft keeps thin ridges. */
  double extreme(int column, int row, int reach) {
    double extreme = 0;
    for (int i = Math.max(0, column - reach); i <= Math.min(columns - 1, column + reach); i++) {
      extreme = Math.abs(at(i, row)) > Math.abs(extreme) ? at(i, row) : extreme;
    }
    return extreme;
  }

  /** The slope along a row, for a sheet of width 1. */
  double slopeAcross(int column, int row) {
    int left = Math.max(0, column - 1);
    int right = Math.min(columns - 1, column + 1);
    return (at(right, row) - at(left, row)) * (columns - 1) / (right - left);
  }

  /** The slope along a column, for a sheet of height 1. At least two rows must be filled. */
  double slopeUp(int column, int row) {
    int below = Math.max(0, row - 1);
    int above = Math.min(filled - 1, row + 1);
    return (at(column, above) - at(column, below)) * (rows - 1) / (above - below);
  }

  /**
   * Colours the filled rows from the given one on, in a raster of this sheet's size, while the
   * budget lasts. Returns the first row that is left.
   */
  public int color(Raster raster, ColorMap colors, int firstRow, TimeBudget budget) {
    int row = firstRow;
    for (; row < filled && budget.allows(row - firstRow); row++) {
      raster.setRow(rows - 1 - row, heights, row * columns, colors);
    }
    return row;
  }

  /** Where such a raster goes so that the centres of its outer pixels lie on the area's edges. */
  public Box rasterBox(Box area) {
    double cellWidth = area.width() / (columns - 1);
    double cellHeight = area.height() / (rows - 1);
    return new Box(
        area.left() - cellWidth / 2,
        area.top() - cellHeight / 2,
        area.width() + cellWidth,
        area.height() + cellHeight);
  }
}
