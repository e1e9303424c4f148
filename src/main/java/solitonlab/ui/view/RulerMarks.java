package solitonlab.ui.view;

import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Ruler;
import solitonlab.ui.scene.Scene;

/** Draws the ruler, with its reading. */
public final class RulerMarks implements Overlay {
  @Override
  public void paint(Painter painter, Theme theme, Axes axes, Scene scene) {
    Ruler ruler = Ruler.of(scene.view());
    if (ruler == null) {
      return;
    }
    double[] xs = {ruler.fromX(), ruler.toX()};
    double[] ys = {ruler.fromY(), ruler.toY()};
    Path line = axes.path(xs, ys);
    for (double x : xs) {
      painter.stroke(axes.upright(x), theme.pen(theme.ink(), 1).withDashes());
    }
    painter.stroke(line, theme.pen(theme.background(), 6));
    painter.stroke(line, theme.pen(theme.series(1), 3));
    painter.fill(line.dots(8 * theme.scale()), theme.background());
    painter.fill(line.dots(6 * theme.scale()), theme.series(1));
    String reading = ruler.reading(scene);
    double y = (axes.pixelY(ys[0]) + axes.pixelY(ys[1])) / 2 + 1.3 * theme.em();
    Callout.paint(
        painter,
        theme,
        reading,
        Callout.place(painter, theme, reading, axes.pixelX((xs[0] + xs[1]) / 2), y, axes.area()));
  }
}
