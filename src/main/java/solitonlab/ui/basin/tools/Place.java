package solitonlab.ui.basin.tools;

import solitonlab.numerics.Elementary;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.plot.Axes;

/** A place in the basin, in metres. */
record Place(double x, double y) {
  static Place under(Axes axes, Point point) {
    return new Place(axes.valueX(point.x(), point.y()), axes.valueY(point.x(), point.y()));
  }

  Point on(Axes axes) {
    return new Point(axes.pixelX(x, y), axes.pixelY(x, y));
  }

  /** The nearest place in the picture. */
  Place within(Axes axes) {
    return new Place(axes.x().range().nearest(x), axes.y().range().nearest(y));
  }

  double distance(Place other) {
    return Elementary.hypot(other.x - x, other.y - y);
  }

  /** To the nearest place on the straight line between two others. */
  double distance(Place from, Place to) {
    Pose line = new Pose(from, new Pose(from, 0).bearing(to));
    return distance(line.at(Math.max(0, Math.min(from.distance(to), line.along(this))), 0));
  }
}
