package solitonlab.ui.tank.picture;

import java.util.List;
import solitonlab.grid.Ends;
import solitonlab.grid.Side;
import solitonlab.model.Water;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.water.Palette;
import solitonlab.ui.water.WaterMarks;

/** What stands in a tank: its walls, the paddle, the gauges, and a flag at the highest run-up. */
record Fittings(Painter painter, Theme theme, Axes axes, Scene scene, Water water) {
  void paintEnds() {
    Side side = scene.problem().domain().x();
    paintWall(side.ends().left(), side.from(), 1);
    paintWall(side.ends().right(), side.to(), -1);
    PaddleBoard.paint(painter, theme, axes, scene);
  }

  /** A wall that only land meets is left out. */
  private void paintWall(Ends.End end, double x, int inward) {
    double ground = water.bed().at(x, 0, scene.frame().time());
    if (end == Ends.End.WALL && ground < scene.measures().range(0).to()) {
      double middle =
          axes.pixelX(x - scene.shift(scene.frame().time())) + inward * 2 * theme.scale();
      Box area = axes.area();
      painter.stroke(
          Path.line(middle, area.top(), middle, axes.pixelY(ground)),
          theme.pen(Palette.of(theme).wall(), 6));
    }
  }

  void paintRunup() {
    Water.Runup runup = water.runup(scene.frame());
    // A coast has its count of litres instead.
    if (runup == null || !scene.view().text(ViewKey.BEHIND).isEmpty()) {
      return;
    }
    double x = axes.pixelX(scene.drawnAt(runup.x()));
    double y = axes.pixelY(water.level() + runup.height());
    // Above gentle ground the label would hide the houses.
    boolean above = scene.view().houses().isEmpty() || axes.y().isBroken();
    new WaterMarks(painter, theme)
        .runup(scene, runup.height(), x, y, above, axes.area(), List.of());
  }

  /** A pole from the bed to a numbered knob, with a float on the surface. */
  void paintGauges(List<Probe> gauges) {
    for (int i = 0; i < gauges.size(); i++) {
      Probe gauge = gauges.get(i);
      double x = axes.pixelX(scene.drawnAt(gauge.x()));
      double knob = gauge.knobY(axes, theme, scene);
      int color = theme.series(Probe.color(i, gauges.size()));
      Path pole =
          Path.line(x, knob, x, axes.pixelY(water.bed().at(gauge.x(), 0, scene.frame().time())));
      painter.stroke(pole, theme.pen(Colors.withOpacity(theme.background(), 0.7), 3.5));
      painter.stroke(pole, theme.pen(color, 1.5));
      double level = axes.pixelY(gauge.value(scene.problem(), scene.frame(), 0));
      painter.fill(Path.circle(x, level, 4.5 * theme.scale()), theme.background());
      painter.fill(Path.circle(x, level, 3.2 * theme.scale()), color);
      new WaterMarks(painter, theme).gauge(i, color, x, knob);
    }
  }
}
