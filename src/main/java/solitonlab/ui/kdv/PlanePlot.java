package solitonlab.ui.kdv;

import java.util.List;
import solitonlab.analysis.measure.Crest;
import solitonlab.scenario.importing.Reading;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Pen;
import solitonlab.ui.plot.Raster;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.SteadyColors;
import solitonlab.ui.view.CrestLabels;
import solitonlab.ui.view.MeshMarks;

/** A two-dimensional wave as a colour map in true proportions, with the line of its section. */
public final class PlanePlot implements Plot {
  /** About as many samples as can be coloured for every frame of the screen, and for a still. */
  private static final double SAMPLES_PLAYING = 26_000;

  private static final double SAMPLES_STILL = 90_000;

  /** A domain longer than this, against its width, is stretched so that it can be seen. */
  private static final double MOST_ASPECT = 5;

  private final SteadyColors colors = new SteadyColors();
  private Raster raster = new Raster(1, 1);
  private HeightField sheet = new HeightField(2, 2);
  private List<Object> shown = List.of();

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    Axes axes = axes(theme, box, scene);
    Box area = axes.area();
    color(scene, colors.follow(scene, theme), area);
    axes.paint(painter, theme);
    painter.clipped(
        area,
        () -> {
          painter.image(raster, sheet.rasterBox(area));
          if (scene.view().showsMesh()) {
            MeshMarks.paintOnPlane(painter, theme, axes, scene);
          }
          Pen pen = theme.pen(Colors.withOpacity(theme.ink(), 0.6), 1).withDashes();
          painter.stroke(axes.level(scene.sectionY()), pen);
        });
    painter.stroke(Path.around(area), new Pen(theme.grid(), 1, false));
    colors.bar().paint(painter, theme, area, scene.spec(0));
    if (scene.mode() == Scene.Mode.EXPORT) {
      String time = "t = " + scene.formatTime(scene.frame().time());
      Callout.at(painter, theme, time, 0, 0, area.grown(-4));
    }
    if (scene.view().showsProbe()) {
      Probe.of(scene.problem(), scene.view()).paint(painter, theme, axes, scene);
    }
    if (scene.view().labelsCrests()) {
      CrestLabels.paint(painter, theme, axes, scene, Crest::y, "view.crest");
    }
    return axes;
  }

  @Override
  public Reading read(Scene scene, double x, double y) {
    double place = scene.placeAt(x, scene.frame().time());
    String value =
        Decimals.significant(new Probe(place, y).value(scene.problem(), scene.frame(), 0), 3);
    String where = "x = " + scene.formatPlace(place) + ",  y = " + scene.formatPlace(y);
    return new Reading(x, y, where + ",  " + scene.spec(0).equalTo(value), Double.NaN);
  }

  @Override
  public String describe(Scene scene) {
    return scene.text("view.plane.description");
  }

  private static Axes axes(Theme theme, Box box, Scene scene) {
    Axes full = Axes.within(box, theme, scene.xScale(), Scale.linear("y", scene.shownY()));

    double aspect = scene.shownX().length() / scene.shownY().length();
    aspect = Math.max(1 / MOST_ASPECT, Math.min(MOST_ASPECT, aspect));
    return new Axes(full.area().fitted(aspect), full.x(), full.y());
  }

  private void color(Scene scene, ColorMap map, Box area) {
    double samples = scene.mode() == Scene.Mode.PLAYING ? SAMPLES_PLAYING : SAMPLES_STILL;
    List<Object> wanted =
        List.of(
            scene.frame(),
            scene.shownX(),
            scene.shownY(),
            scene.view().speed(),
            map,
            area,
            samples);
    if (wanted.equals(shown)) {
      return;
    }
    shown = wanted;
    double perPixel = Math.min(1, Math.sqrt(samples / (area.width() * area.height())));
    int columns = 2 + (int) (perPixel * area.width());
    int rows = 2 + (int) (perPixel * area.height());
    if (raster.width() != columns || raster.height() != rows) {
      raster = new Raster(columns, rows);
    }
    sheet = PlaneSheet.of(scene, columns, rows);
    sheet.color(raster, map, 0, TimeBudget.unlimited());
  }
}
