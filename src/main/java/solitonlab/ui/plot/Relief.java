package solitonlab.ui.plot;

import java.util.Arrays;
import solitonlab.numerics.Interval;

/**
 * A sheet as a lit surface in a raster. It is drawn strip by strip with a depth buffer, so a sheet
 * that grows costs only its new strips.
 */
public final class Relief {
  // A vertex is these five numbers.
  private static final int X = 0;
  private static final int Y = 1;
  private static final int DISTANCE = 2;
  private static final int VALUE = 3;
  private static final int LIGHT = 4;

  /**
   * A point counts as visible if it is no further than this behind the surface that a pixel shows.
   */
  private static final double GRAZE = 0.025;

  private final Raster raster;
  private final float[] nearest;
  private final double[] enters = new double[5];
  private final double[] leaves = new double[5];
  private final double[][] corners = new double[4][];

  public Relief(int width, int height) {
    raster = new Raster(width, height);
    nearest = new float[width * height];
    clear();
  }

  public Raster raster() {
    return raster;
  }

  public void clear() {
    raster.clear();
    Arrays.fill(nearest, Float.MAX_VALUE);
  }

  /** Whether the surface leaves a point on it in sight. */
  public boolean shows(double x, double y, double distance) {
    boolean inside = x >= 0 && y >= 0 && x < raster.width() && y < raster.height();
    return inside && distance < nearest[((int) y) * raster.width() + (int) x] + GRAZE;
  }

  /**
   * Draws the surface between two filled rows.
   *
   * @param camera fitted to the raster's own pixels
   * @param colors whose range is also that of the upright axis
   * @param stride 1 to use every column, more for a quick draft
   */
  public void strip(
      HeightField sheet, int row, int nextRow, Camera camera, ColorMap colors, int stride) {
    for (int i = 0; i < 4; i++) {
      corners[i] = new double[5];
    }
    int last = sheet.columns() - 1;
    for (int column = 0; column < last + stride; column += stride) {
      swap(0, 1);
      swap(3, 2);
      project(corners[1], sheet, Math.min(last, column), row, camera, colors.range(), stride);
      project(corners[2], sheet, Math.min(last, column), nextRow, camera, colors.range(), stride);
      if (column > 0) {
        fillCell(colors);
      }
    }
  }

  private void swap(int one, int other) {
    double[] kept = corners[one];
    corners[one] = corners[other];
    corners[other] = kept;
  }

  private static void project(
      double[] vertex,
      HeightField sheet,
      int column,
      int row,
      Camera camera,
      Interval range,
      int stride) {
    double across = column / (sheet.columns() - 1.0);
    double away = row / (sheet.rows() - 1.0);
    double value = range.nearest(sheet.extreme(column, row, stride / 2));
    vertex[X] = camera.x(across, away);
    vertex[Y] = camera.y(across, away, (value - range.from()) / range.length());
    vertex[DISTANCE] = camera.distance(across, away);
    vertex[VALUE] = value;
    vertex[LIGHT] =
        camera.light(
            sheet.slopeAcross(column, row) / range.length(),
            sheet.slopeUp(column, row) / range.length());
  }

  /** Each column of pixels meets two of the cell's edges, and is filled between them. */
  private void fillCell(ColorMap colors) {
    double left = corners[0][X];
    double right = left;
    for (double[] corner : corners) {
      left = Math.min(left, corner[X]);
      right = Math.max(right, corner[X]);
    }
    int end = Math.min(raster.width() - 1, (int) right);
    for (int column = Math.max(0, (int) Math.ceil(left)); column <= end; column++) {
      int met = 0;
      for (int edge = 0; edge < 4; edge++) {
        double[] from = corners[edge];
        double[] to = corners[(edge + 1) & 3];
        if ((from[X] > column) != (to[X] > column)) {
          double share = (column - from[X]) / (to[X] - from[X]);
          double[] meeting = met++ == 0 ? enters : leaves;
          for (int part = Y; part <= LIGHT; part++) {
            meeting[part] = from[part] + share * (to[part] - from[part]);
          }
        }
      }
      if (met == 2) {
        fillSpan(column, colors);
      }
    }
  }

  private void fillSpan(int column, ColorMap colors) {
    double rise = leaves[Y] - enters[Y];
    int first = Math.max(0, (int) Math.ceil(Math.min(enters[Y], leaves[Y])));
    int last = Math.min(raster.height() - 1, (int) Math.max(enters[Y], leaves[Y]));
    for (int row = first; row <= last; row++) {
      double share = rise == 0 ? 0 : (row - enters[Y]) / rise;
      double distance = enters[DISTANCE] + share * (leaves[DISTANCE] - enters[DISTANCE]);
      int pixel = row * raster.width() + column;
      if (distance < nearest[pixel]) {
        nearest[pixel] = (float) distance;
        int color = colors.color(enters[VALUE] + share * (leaves[VALUE] - enters[VALUE]));
        raster.set(
            column,
            row,
            Colors.lit(color, enters[LIGHT] + share * (leaves[LIGHT] - enters[LIGHT])));
      }
    }
  }
}
