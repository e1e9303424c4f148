package solitonlab.ui.view;

import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;

/** Marks the time on show in a plot over time, and fades the times that are not yet played. */
final class TimeCursor {
  /** How much of the background covers what is computed but not yet played. */
  private static final double VEIL = 0.78;

  private TimeCursor() {}

  /** For axes on which time runs upwards. */
  static void paintOnMap(Painter painter, Theme theme, Axes axes, Scene scene, boolean veiled) {
    Box area = axes.area();
    if (veiled && scene.reached() < scene.span().to()) {
      double height = axes.pixelY(scene.reached()) - area.top();
      veil(painter, theme, scene, new Box(area.left(), area.top(), area.width(), height));
    }
    if (scene.history().dropped() > 0) {
      double forgotten = Math.min(area.bottom(), axes.pixelY(scene.history().first().time()));
      Box past = new Box(area.left(), forgotten, area.width(), area.bottom() - forgotten);
      painter.fill(Path.around(past), theme.background());
    }
    Path line = axes.level(scene.frame().time());
    painter.stroke(line, theme.pen(Colors.withOpacity(theme.background(), 0.6), 3.5));
    painter.stroke(line, theme.pen(theme.ink(), 1.25));
  }

  /** Draws a chart on which time runs rightwards. */
  static Axes paintChart(Painter painter, Theme theme, Box box, LineChart chart, Scene scene) {
    Axes axes = chart.axes(theme, box);
    Box area = axes.area();
    chart.paintWith(
        painter,
        theme,
        box,
        () -> {
          if (scene.reached() < scene.span().to()) {
            double left = axes.pixelX(scene.reached());
            veil(
                painter,
                theme,
                scene,
                new Box(left, area.top(), area.right() + 2 - left, area.height() - 1));
          }
          painter.stroke(axes.upright(scene.frame().time()), theme.pen(theme.ink(), 1.25));
        });
    return axes;
  }

  private static void veil(Painter painter, Theme theme, Scene scene, Box future) {
    double opacity = scene.view().hidesFuture() ? 1 : VEIL;
    painter.fill(Path.around(future), Colors.withOpacity(theme.background(), opacity));
  }
}
