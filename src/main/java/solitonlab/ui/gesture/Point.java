package solitonlab.ui.gesture;

import solitonlab.numerics.Elementary;
import solitonlab.ui.plot.Box;

/** A place on a plot, in CSS pixels from its top left corner. */
public record Point(double x, double y) {
  public double distance(Point other) {
    return Elementary.hypot(other.x - x, other.y - y);
  }

  Point between(Point other) {
    return new Point((x + other.x) / 2, (y + other.y) / 2);
  }

  /** The nearest point of the box. */
  public Point within(Box box) {
    return new Point(
        Math.max(box.left(), Math.min(box.right(), x)),
        Math.max(box.top(), Math.min(box.bottom(), y)));
  }
}
