package solitonlab.ui.basin.picture;

import solitonlab.basin.setup.Piece;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Path;

/** A boat's shape, about its middle. The heading is in degrees anticlockwise from x. */
public record Hull(double x, double y, double heading, double length) {
  public static final int WHITE = 0xfffdf8ec;

  /** One side from the stern to the bow, along and across, in lengths. */
  private static final double[] DECK = {
    -0.5, 0.11, -0.3, 0.15, -0.05, 0.16, 0.18, 0.135, 0.36, 0.08, 0.5, 0
  };

  private static final double[] CABIN = {-0.22, 0.08, 0.04, 0.08, 0.12, 0.04};

  /** A loop of places in the basin, clockwise. Its last is its first again. */
  public record Loop(double[] xs, double[] ys) {
    public Path on(Axes axes) {
      return axes.path(xs, ys);
    }
  }

  public static Hull of(Piece boat, double time) {
    return new Hull(boat.xAt(time), boat.yAt(time), boat.get("angle"), boat.get("length"));
  }

  public Loop deck() {
    return mirrored(DECK);
  }

  public Loop cabin() {
    return mirrored(CABIN);
  }

  private Loop mirrored(double[] half) {
    double alongX = length * Math.cos(Math.toRadians(heading));
    double alongY = length * Math.sin(Math.toRadians(heading));
    int points = half.length / 2;
    Loop loop = new Loop(new double[2 * points + 1], new double[2 * points + 1]);
    for (int n = 0; n <= 2 * points; n++) {
      boolean back = n >= points && n < 2 * points;
      int at = 2 * (back ? 2 * points - 1 - n : n % points);
      double across = back ? -half[at + 1] : half[at + 1];
      loop.xs[n] = x + half[at] * alongX - across * alongY;
      loop.ys[n] = y + half[at] * alongY + across * alongX;
    }
    return loop;
  }
}
