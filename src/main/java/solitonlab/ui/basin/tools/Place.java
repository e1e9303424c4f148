package solitonlab.ui.basin.tools;

import solitonlab.numerics.Elementary;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.scene.Scene;

/** A place in the basin, in metres. */
record Place(double x, double y) {
  static Place under(Axes axes, Point point) {
    return new Place(axes.valueX(point.x()), axes.valueY(point.y()));
  }

  Point on(Axes axes) {
    return new Point(axes.pixelX(x), axes.pixelY(y));
  }

  /** The nearest place in the picture. */
  Place within(Scene scene) {
    return new Place(
        Math.max(scene.shownX().from(), Math.min(scene.shownX().to(), x)),
        Math.max(scene.shownY().from(), Math.min(scene.shownY().to(), y)));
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
