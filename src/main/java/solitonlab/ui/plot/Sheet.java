package solitonlab.ui.plot;

import solitonlab.numerics.Interval;

/**
 * Heights on an even grid that includes its edges: u over x and t, or over x and y. It is filled
 * row by row from the bottom.
 */
public final class Sheet {
  private final int columns;
  private final int rows;
  private final double[] heights;
  private int filled;

  /** Both counts are at least 2. */
  public Sheet(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    this.heights = new double[columns * rows];
  }

  /** Evenly spaced places from one end of a range to the other. */
  public static double[] places(Interval range, int count) {
    double[] places = new double[count];
    for (int i = 0; i < count; i++) {
      places[i] = range.from() + range.length() * i / (count - 1);
    }
    return places;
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

  /** The bilinear height at a fractional column and row. At least two rows must be filled. */
  public double between(double column, double row) {
    int left = Math.max(0, Math.min(columns - 2, (int) column));
    int below = Math.max(0, Math.min(filled - 2, (int) row));
    int corner = below * columns + left;
    double across = column - left;
    double lowerLeft = heights[corner];
    double upperLeft = heights[corner + columns];
    double lower = lowerLeft + across * (heights[corner + 1] - lowerLeft);
    double upper = upperLeft + across * (heights[corner + columns + 1] - upperLeft);
    return lower + (row - below) * (upper - lower);
  }

  /** Colours the filled rows from the given one on, in a raster of this sheet's size. */
  public void color(Raster raster, ColorMap colors, int firstRow) {
    for (int row = firstRow; row < filled; row++) {
      for (int column = 0; column < columns; column++) {
        raster.set(column, rows - 1 - row, colors.color(heights[row * columns + column]));
      }
    }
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
