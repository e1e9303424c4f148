package solitonlab.model;

import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Domain;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.numerics.Bisection;

/**
 * A hump that travels without changing.
 *
 * @param shape the value at a distance from the crest
 * @param drift the speed along y
 */
public record SolitaryWave(double speed, double drift, DoubleUnaryOperator shape) {
  /** In widths: the tails have fallen below rounding by then. */
  private static final double REACH = 16;

  private static final int MOST_IMAGES = 8;

  /** The full width at half the height. */
  public double width() {
    double half = Math.abs(shape.applyAsDouble(0)) / 2;
    double beyond = 1e-9;
    while (Math.abs(shape.applyAsDouble(beyond)) > half && beyond < 1e12) {
      beyond *= 1.5;
    }
    return 2 * Bisection.boundary(r -> Math.abs(shape.applyAsDouble(r)) > half, 0, beyond);
  }

  /** The wave with its crest at (x, y) at the start time. Images smooth the seam of joined ends. */
  public Profile placed(Domain domain, double x, double y, double start) {
    double reach = REACH * width();
    Side along = domain.x();
    Side across = domain.y();
    int columns = images(reach, along);
    int rows = across == null ? 0 : images(reach, across);
    return (atX, atY, t) -> {
      double dx = along.shortest(atX - x - speed * (t - start));
      double dy = across == null ? 0 : across.shortest(atY - y - drift * (t - start));
      double sum = 0;
      for (int row = -rows; row <= rows; row++) {
        double side = dy + row * (across == null ? 0 : across.length());
        for (int column = -columns; column <= columns; column++) {
          double ahead = dx + column * along.length();
          double distance = Math.sqrt(ahead * ahead + side * side);
          sum += distance < reach ? shape.applyAsDouble(distance) : 0;
        }
      }
      return sum;
    };
  }

  private static int images(double reach, Side side) {
    return side.isPeriodic()
        ? (int) Math.min(MOST_IMAGES, Math.floor(reach / side.length() + 0.5))
        : 0;
  }
}
