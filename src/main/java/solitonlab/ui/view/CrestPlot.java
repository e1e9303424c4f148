package solitonlab.ui.view;

import java.util.List;
import solitonlab.analysis.measure.Crest;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.Reading;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.CrestTracks;
import solitonlab.ui.scene.FrameSeries;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.SteadyColors;

/** The paths of the crests through space and time, thicker for taller ones. */
public final class CrestPlot implements Plot {
  private List<Object> drawing = List.of();
  private int droppedAtStart;

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    Axes axes = Axes.within(box, theme, scene.xScale(), scene.timeScale());
    axes.paint(painter, theme);
    FrameSeries<List<Crest>> series = scene.measures().tracks().series(scene);
    List<Object> wanted =
        List.of(
            scene.history().edition(),
            scene.field(),
            scene.view().speed(),
            SteadyColors.range(scene),
            axes,
            theme);
    if (!wanted.equals(drawing)) {
      drawing = wanted;
      droppedAtStart = series.dropped();
    }
    int gone = series.dropped() - droppedAtStart;

    painter.clipped(
        axes.area(),
        () -> {
          painter.growing(
              drawing,
              gone
                  + Math.min(series.size() - 1, scene.history().indexAt(scene.history().settled())),
              scene.budget(),
              (target, piece) -> paintHops(target, theme, axes, scene, series, piece - gone));
          TimeCursor.paintOnMap(painter, theme, axes, scene, true);
        });
    CrestLabels.paint(
        painter, theme, axes, scene, crest -> scene.frame().time(), "view.crest.speed");
    return axes;
  }

  @Override
  public Reading read(Scene scene, double x, double time) {
    String place = scene.formatPlace(scene.placeAt(x, time));
    return new Reading(x, time, "x = " + place + ",  t = " + scene.formatTime(time), time);
  }

  /** The measurements are given only while paused, so that a screen reader does not chatter. */
  @Override
  public String describe(Scene scene) {
    StringBuilder text = new StringBuilder(scene.text("view.crests.description"));
    if (scene.mode() != Scene.Mode.PLAYING) {
      for (CrestTracks.Measured measured : scene.measures().tracks().now(scene)) {
        text.append(" x = ").append(scene.formatPlace(measured.crest().x())).append(": ");
        text.append(CrestLabels.label(scene, measured, "view.crest.spoken")).append('.');
      }
    }
    return text.toString();
  }

  /** Draws each crest's way from one frame to the next. */
  private static void paintHops(
      Painter painter,
      Theme theme,
      Axes axes,
      Scene scene,
      FrameSeries<List<Crest>> series,
      int index) {
    if (index < 0) {
      return;
    }
    Side side = scene.problem().domain().x();
    Interval heights = SteadyColors.range(scene);
    double time = series.time(index);
    double nextTime = series.time(index + 1);
    for (Crest crest : series.get(index)) {
      Crest next = scene.measures().tracks().follow(scene, crest, index, index + 1);
      if (next != null) {
        double from = side.wrap(crest.x() - scene.shift(time));
        double to = from + side.shortest(next.x() - scene.shift(nextTime) - from);
        double share = Math.min(1, (crest.height() - heights.from()) / heights.length());
        painter.fill(
            ribbon(axes, from, time, to, nextTime, theme.scale() * (0.6 + 1.8 * share)),
            theme.series(scene.field()));
      }
    }
  }

  /** A piece of line that overlaps its neighbours, so that no seams show between them. */
  private static Path ribbon(
      Axes axes, double from, double time, double to, double nextTime, double radius) {
    double x = axes.pixelX(from);
    double y = axes.pixelY(time);
    double runX = axes.pixelX(to) - x;
    double runY = axes.pixelY(nextTime) - y;
    double length = Math.sqrt(runX * runX + runY * runY);
    double alongX = runX / length;
    double alongY = runY / length;
    double endX = x + runX + alongX;
    double endY = y + runY + alongY;
    return Path.line(
            x - radius * alongY, y + radius * alongX, x + radius * alongY, y - radius * alongX)
        .to(endX + radius * alongY, endY - radius * alongX)
        .to(endX - radius * alongY, endY + radius * alongX);
  }
}
