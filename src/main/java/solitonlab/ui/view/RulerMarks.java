package solitonlab.ui.view;

import java.util.List;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Protractor;
import solitonlab.ui.scene.Ruler;
import solitonlab.ui.scene.Scene;

/** Draws the ruler and the protractor, with their readings. */
public final class RulerMarks implements Overlay {
  private static final int RULER_COLOR = 1;
  private static final int PROTRACTOR_COLOR = 4;
  private static final int ARC_PIECES = 24;

  @Override
  public void paint(Painter painter, Theme theme, Axes axes, Scene scene) {
    Ruler ruler = Ruler.of(scene.view());
    if (ruler != null) {
      paintRuler(painter, theme, axes, scene, ruler);
    }
    Protractor protractor = Protractor.of(scene);
    if (protractor != null) {
      paintProtractor(painter, theme, axes, protractor);
    }
  }

  private static void paintRuler(
      Painter painter, Theme theme, Axes axes, Scene scene, Ruler ruler) {
    double[] xs = {ruler.fromX(), ruler.toX()};
    double[] ys = {ruler.fromY(), ruler.toY()};
    for (int i = 0; i < xs.length && !scene.isMap(); i++) {
      painter.stroke(axes.upright(xs[i]), theme.pen(theme.ink(), 1).withDashes());
    }
    paintArms(painter, theme, axes.path(xs, ys), RULER_COLOR);
    double y = (axes.pixelY(xs[0], ys[0]) + axes.pixelY(xs[1], ys[1])) / 2 + 1.3 * theme.em();
    double x = (axes.pixelX(xs[0], ys[0]) + axes.pixelX(xs[1], ys[1])) / 2;
    label(painter, theme, axes, ruler.reading(scene), x, y);
  }

  private static void paintProtractor(
      Painter painter, Theme theme, Axes axes, Protractor protractor) {
    double x = protractor.x();
    double y = protractor.y();
    double radius = 2.4 * theme.em() * axes.pixelSize();
    List<Protractor.Arc> arcs = protractor.arcs();
    for (Protractor.Arc arc : arcs) {
      Path sector = new Path().to(axes.pixelX(x, y), axes.pixelY(x, y));
      for (int i = 0; i <= ARC_PIECES; i++) {
        double angle = arc.start() + arc.sweep() * i / ARC_PIECES;
        double rimX = x + radius * Math.cos(angle);
        double rimY = y + radius * Math.sin(angle);
        sector.to(axes.pixelX(rimX, rimY), axes.pixelY(rimX, rimY));
      }
      painter.fill(sector, Colors.withOpacity(theme.background(), 0.6));
    }
    double[] xs = {protractor.firstX(), protractor.x(), protractor.secondX()};
    double[] ys = {protractor.firstY(), protractor.y(), protractor.secondY()};
    paintArms(painter, theme, axes.path(xs, ys), PROTRACTOR_COLOR);
    for (int i = 0; i < arcs.size(); i++) {
      Protractor.Arc arc = arcs.get(i);
      // A label hides no arm if it is behind the vertex or, at an edge, beside its own arm.
      double away =
          arcs.size() == 1
              ? arc.start() + arc.sweep() / 2 + Math.PI
              : arc.start() + arc.sweep() + Math.signum(arc.sweep()) * Math.PI / 3;
      double reach = (arcs.size() == 1 ? 1 : 1.7) * radius;
      double atX = x + 1.2 * reach * Math.cos(away);
      double atY = y + 0.8 * reach * Math.sin(away);
      String text = protractor.readings().get(i);
      label(painter, theme, axes, text, axes.pixelX(atX, atY), axes.pixelY(atX, atY));
    }
  }

  private static void paintArms(Painter painter, Theme theme, Path line, int color) {
    painter.stroke(line, theme.pen(theme.background(), 6));
    painter.stroke(line, theme.pen(theme.series(color), 3));
    painter.fill(line.dots(8 * theme.scale()), theme.background());
    painter.fill(line.dots(6 * theme.scale()), theme.series(color));
  }

  private static void label(
      Painter painter, Theme theme, Axes axes, String text, double x, double y) {
    Callout.at(painter, theme, text, x, y, axes.area());
  }
}
