package solitonlab.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import solitonlab.analysis.Crest;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;

/** Writes the measured height and speed beside each crest that has room for it. */
final class CrestLabels {
  private CrestLabels() {}

  /** The level is where a crest lies on the upright axis. */
  static void paint(
      Painter painter, Theme theme, Axes axes, Scene scene, ToDoubleFunction<Crest> level) {
    List<Box> taken = new ArrayList<>();
    Box bounds = axes.area();
    for (CrestTracks.Measured measured : scene.measures().tracks().now(scene)) {
      double x = axes.pixelX(scene.drawnAt(measured.crest().x()));
      double y = axes.pixelY(level.applyAsDouble(measured.crest()));
      if (!bounds.grown(1).contains(x, y)) {
        continue;
      }
      Path dot = Path.circle(x, y, 3.5 * theme.scale());
      painter.stroke(dot, theme.pen(theme.background(), 3));
      painter.fill(dot, theme.ink());
      String label = label(scene, measured);
      Box box = Callout.place(painter, theme, label, x, y - 1.5 * theme.em(), bounds);
      if (box.contains(x, y)) {
        box = Callout.place(painter, theme, label, x, y + 1.5 * theme.em(), bounds);
      }
      boolean free = true;
      for (Box other : taken) {
        free &= !other.overlaps(box);
      }
      if (free) {
        taken.add(box);
        Callout.paint(painter, theme, label, box);
      }
    }
  }

  static String label(Scene scene, CrestTracks.Measured measured) {
    return scene.text(
        "view.crest",
        Decimals.significant(measured.crest().height(), 3),
        Decimals.significant(measured.speed(), 3));
  }
}
