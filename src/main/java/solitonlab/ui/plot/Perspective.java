package solitonlab.ui.plot;

import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;

/**
 * A map that is seen at a slant, by an eye at a finite distance. In its space the map's middle is
 * the origin, half its diagonal is 1, and z is upwards.
 *
 * @param stretch how many times taller than wide a length is drawn
 * @param turn about the upright axis, in degrees, as for a {@link Camera}
 * @param tilt the eye's angle above the ground, in degrees
 * @param originX the pixel that shows the origin
 * @param focal the focal length, in pixels
 */
public record Perspective(
    Interval x,
    Interval y,
    double stretch,
    double turn,
    double tilt,
    double originX,
    double originY,
    double focal) {
  /** From the eye to the origin. */
  public static final double DISTANCE = 3.2;

  /** Fits the block between two values of z into a box. */
  public static Perspective fitted(
      Interval x, Interval y, double stretch, double turn, double tilt, Interval zs, Box box) {
    Perspective bare = new Perspective(x, y, stretch, turn, tilt, 0, 0, 1);
    double[] across = new double[8];
    double[] down = new double[8];
    for (int corner = 0; corner < 8; corner++) {
      double cornerX = corner % 2 == 0 ? x.from() : x.to();
      double cornerY = corner % 4 < 2 ? y.from() : y.to();
      double rise = (corner < 4 ? zs.from() : zs.to()) / bare.spaceZ(1);
      across[corner] = bare.pixelX(cornerX, cornerY, rise);
      down[corner] = bare.pixelY(cornerX, cornerY, rise);
    }
    Interval wide = Interval.spanning(across);
    Interval tall = Interval.spanning(down);
    double focal = Math.min(box.width() / wide.length(), box.height() / tall.length());
    double originX = box.middleX() - focal * middle(wide);
    double originY = box.middleY() - focal * middle(tall);
    return new Perspective(x, y, stretch, turn, tilt, originX, originY, focal);
  }

  /** The length on the map that is 1 in space. */
  public double unit() {
    return Elementary.hypot(x.length(), y.length()) / 2;
  }

  public double spaceX(double value) {
    return (value - middle(x)) / unit();
  }

  public double spaceY(double value) {
    return (value - middle(y)) / unit();
  }

  public double spaceZ(double rise) {
    return stretch * rise / unit();
  }

  public double pixelX(double valueX, double valueY, double rise) {
    double[] seen = seen(spaceX(valueX), spaceY(valueY), spaceZ(rise));
    return originX + focal * seen[0] / seen[2];
  }

  public double pixelY(double valueX, double valueY, double rise) {
    double[] seen = seen(spaceX(valueX), spaceY(valueY), spaceZ(rise));
    return originY - focal * seen[1] / seen[2];
  }

  /** The x of the point on the ground that a pixel shows. */
  public double groundX(double pixelX, double pixelY) {
    return middle(x) + unit() * (cos(turn) * right(pixelX, pixelY) - sin(turn) * away(pixelY));
  }

  public double groundY(double pixelX, double pixelY) {
    return middle(y) + unit() * (sin(turn) * right(pixelX, pixelY) + cos(turn) * away(pixelY));
  }

  double pixelSize() {
    return unit() * DISTANCE / focal;
  }

  /** The eye's place in space. */
  public double[] eye() {
    double behind = DISTANCE * cos(tilt);
    return new double[] {behind * sin(turn), -behind * cos(turn), DISTANCE * sin(tilt)};
  }

  /** From space to OpenGL's clip coordinates for a canvas that covers the box, by columns. */
  public double[] matrix(Box box) {
    double near = 0.5;
    double far = 2 * DISTANCE;

    double[] matrix = new double[16];
    for (int column = 0; column < 4; column++) {
      double[] seen = seen(column == 0 ? 1 : 0, column == 1 ? 1 : 0, column == 2 ? 1 : 0);
      double depth = column < 3 ? seen[2] - DISTANCE : seen[2];
      double across = focal * seen[0] + (originX - box.middleX()) * depth;
      double upward = focal * seen[1] - (originY - box.middleY()) * depth;
      matrix[4 * column] = 2 * across / box.width();
      matrix[4 * column + 1] = 2 * upward / box.height();
      matrix[4 * column + 2] =
          ((far + near) * depth - (column < 3 ? 0 : 2 * far * near)) / (far - near);
      matrix[4 * column + 3] = depth;
    }
    return matrix;
  }

  /** A point of space in the eye's coordinates: to the right, upwards, and ahead. */
  private double[] seen(double spaceX, double spaceY, double spaceZ) {
    double away = cos(turn) * spaceY - sin(turn) * spaceX;
    return new double[] {
      cos(turn) * spaceX + sin(turn) * spaceY,
      sin(tilt) * away + cos(tilt) * spaceZ,
      DISTANCE + cos(tilt) * away - sin(tilt) * spaceZ
    };
  }

  /** How far behind the origin the ground at a pixel lies. The sky counts as very far ground. */
  private double away(double pixelY) {
    double slope = (originY - pixelY) / focal;
    return slope * DISTANCE / Math.max(1e-3, sin(tilt) - slope * cos(tilt));
  }

  private double right(double pixelX, double pixelY) {
    return (pixelX - originX) / focal * (DISTANCE + cos(tilt) * away(pixelY));
  }

  private static double middle(Interval range) {
    return (range.from() + range.to()) / 2;
  }

  private static double cos(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }

  private static double sin(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }
}
