package solitonlab.ui.gesture;

import org.jspecify.annotations.Nullable;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Pen;
import solitonlab.ui.plot.Perspective;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Plot.Reading;
import solitonlab.ui.stage.Pane.Showing;

/** The read-out under the pointer. */
public final class Crosshair {
  private Crosshair() {}

  /** What the plot says about the point, or null outside its axes. */
  static @Nullable Reading read(Showing showing, Point point) {
    Axes axes = showing.axes();
    if (axes == null || !axes.holds(point.x(), point.y(), 0.5)) {
      return null;
    }
    return showing
        .plot()
        .read(
            showing.scene(), axes.valueX(point.x(), point.y()), axes.valueY(point.x(), point.y()));
  }

  /** The keyboard's crosshair keeps its values when the axes change, unless they leave the plot. */
  static Point carried(Point point, Axes before, Axes now) {
    double x = before.valueX(point.x(), point.y());
    double y = before.valueY(point.x(), point.y());
    return before.equals(now)
        ? point
        : onGround(new Point(now.pixelX(x, y), now.pixelY(x, y)), now);
  }

  static Point middle(Axes axes) {
    Perspective tilt = axes.tilt();
    return tilt == null
        ? new Point(axes.area().middleX(), axes.area().middleY())
        : new Point(tilt.originX(), tilt.originY());
  }

  /** The nearest point at which the axes have values. */
  public static Point onGround(Point point, Axes axes) {
    if (!axes.isTilted()) {
      return point.within(axes.area());
    }
    double x = axes.x().range().nearest(axes.valueX(point.x(), point.y()));
    double y = axes.y().range().nearest(axes.valueY(point.x(), point.y()));
    return new Point(axes.pixelX(x, y), axes.pixelY(x, y));
  }

  /** The keyboard has no pointer of its own to see, so it also gets a cross. */
  static void paint(Showing showing, Point point, boolean withCross) {
    Axes axes = showing.axes();
    Reading reading = read(showing, point);
    if (axes == null || reading == null) {
      return;
    }
    Painter painter = showing.painter();
    Theme theme = showing.theme();
    Box area = axes.area();
    Point mark =
        new Point(axes.pixelX(reading.x(), reading.y()), axes.pixelY(reading.x(), reading.y()))
            .within(area);
    painter.stroke(
        axes.upright(reading.x()), new Pen(Colors.withOpacity(theme.muted(), 0.5), 1, false));
    Path dot = Path.circle(mark.x(), mark.y(), 3.5 * theme.scale());
    painter.stroke(dot, theme.pen(theme.background(), 3));
    painter.fill(dot, theme.ink());
    if (withCross) {
      double arm = 0.8 * theme.em();
      Path cross = Path.line(point.x() - arm, point.y(), point.x() + arm, point.y());
      cross.segment(point.x(), point.y() - arm, point.x(), point.y() + arm);
      painter.stroke(cross, theme.pen(theme.background(), 5));
      painter.stroke(cross, theme.pen(theme.ink(), 2));
    }
    // In the strip above the axes, the label hides nothing and no finger hides the label.
    Box label =
        Callout.place(
            painter, theme, reading.text(), mark.x(), axes.headY(theme), showing.box().grown(-1));
    painter.fill(Path.rounded(label, 0.4 * theme.em()), theme.background());
    Callout.paint(painter, theme, reading.text(), label);
  }
}
