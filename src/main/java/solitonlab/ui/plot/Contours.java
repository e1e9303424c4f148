package solitonlab.ui.plot;

import solitonlab.numerics.Interval;

/**
 * Contour lines of a height field, by marching squares. They lie at odd multiples of half the
 * spacing, so that none follows the noise on a background of zero.
 */
public record Contours(double spacing) {
  /** Round levels: about ten on a large area, and fewer where they would run together. */
  public static Contours over(Interval range, Box area) {
    double count = Math.max(5, Math.min(12, Math.min(area.width(), area.height()) / 35));
    return new Contours(Ticks.roundStep(range.length() / count));
  }

  /** The lines between a row and the next, for a sheet stretched over the area. */
  public Path band(HeightField sheet, int row, Box area) {
    Path path = new Path();
    double width = area.width() / (sheet.columns() - 1);
    double height = area.height() / (sheet.rows() - 1);
    double bottom = area.bottom() - row * height;
    double[] corners = new double[4];
    for (int column = 0; column + 1 < sheet.columns(); column++) {
      corners[0] = sheet.at(column, row);
      corners[1] = sheet.at(column + 1, row);
      corners[2] = sheet.at(column + 1, row + 1);
      corners[3] = sheet.at(column, row + 1);
      double low = Math.min(Math.min(corners[0], corners[1]), Math.min(corners[2], corners[3]));
      double high = Math.max(Math.max(corners[0], corners[1]), Math.max(corners[2], corners[3]));
      double level = (Math.ceil(low / spacing - 0.5) + 0.5) * spacing;
      for (int i = 0; i < 16 && level < high; i++, level += spacing) {
        Box cell = new Box(area.left() + column * width, bottom - height, width, height);
        cross(path, corners, level, cell);
      }
    }
    return path;
  }

  /** Joins in pairs the places where the level crosses the cell's edges, taken anticlockwise. */
  private static void cross(Path path, double[] corners, double level, Box cell) {
    boolean starts = true;
    for (int edge = 0; edge < 4; edge++) {
      double from = corners[edge];
      double to = corners[(edge + 1) % 4];
      if ((from > level) != (to > level)) {
        double share = (level - from) / (to - from);
        double along = edge < 2 ? share : 1 - share;
        double across = edge % 2 == 0 ? along : edge == 1 ? 1 : 0;
        double up = edge % 2 == 1 ? along : edge == 2 ? 1 : 0;
        if (starts) {
          path.lift();
        }
        path.to(cell.left() + across * cell.width(), cell.bottom() - up * cell.height());
        starts = !starts;
      }
    }
  }
}
