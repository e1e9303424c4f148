package solitonlab.ui.basin.picture;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinModel;
import solitonlab.grid.Profile;
import solitonlab.model.Frame;
import solitonlab.model.Readout;
import solitonlab.model.Water;
import solitonlab.scenario.importing.Reading;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Legend;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.view.ProfilePlot;
import solitonlab.ui.water.Palette;
import solitonlab.ui.water.Stretch;
import solitonlab.ui.water.WaterPicture;

/** The basin along the line of its cross-section, drawn as a tank is. */
public final class SectionPlot implements Plot {
  private static final int MOST_SAMPLES = 900;

  private final WaveRange range;
  private final List<Overlay> overlays;

  public SectionPlot(WaveRange range, List<Overlay> overlays) {
    this.range = range;
    this.overlays = overlays;
  }

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    Scale across = scene.xScale();
    String y = scene.formatPlace(scene.sectionY());
    across = across.titled(scene.text("view.section.title", y, across.title()));
    Axes axes = Stretch.titled(scene, Axes.within(box, theme, across, range.scale()));
    double[] places = scene.places((int) Math.min(MOST_SAMPLES, box.width() * painter.density()));
    Water.Section section = section(scene, places);
    List<Series> lines = new ArrayList<>();
    String name = Overlay.waveName(overlays, scene);
    lines.add(new Series(name, new double[0], new double[0], 0, Series.Style.LINE));
    Profile exact = scene.exact(0);
    if (exact != null) {
      lines.add(ProfilePlot.exact(scene, exact, scene.text("view.exact"), places.length / 2));
    }
    overlays.forEach(overlay -> lines.addAll(overlay.series(scene)));
    double titleEnd = axes.paint(painter, theme);
    painter.clipped(
        axes.area(),
        () -> {
          new WaterPicture(painter, theme, axes)
              .paint(places, section, scene.timeScale().share(scene.frame().time()));
          lines.forEach(line -> line.paintOverPicture(painter, theme, axes));
          painter.fill(walls(scene, axes, places, section.bed()), Palette.of(theme).wall());
        });
    Legend.paint(painter, theme, axes, titleEnd, lines);
    return axes;
  }

  @Override
  public Reading read(Scene scene, double x, double y) {
    String text =
        "x = " + scene.formatPlace(x) + ",  " + BasinPlot.waterAt(scene, x, scene.sectionY());
    return new Reading(x, section(scene, new double[] {x}).surface()[0], text, Double.NaN);
  }

  @Override
  public String describe(Scene scene) {
    return scene.text("view.section.description");
  }

  /** The bed is the formula's, and dry land is where the cells have no water. */
  private static Water.Section section(Scene scene, double[] places) {
    Frame frame = scene.frame();
    double[] bed = new double[places.length];
    double[] y = {scene.sectionY()};
    BasinModel.of(scene.problem()).basin().bed().sample(places, y, frame.time(), bed);
    Readout readout = scene.problem().model().readout();
    double[] surface = readout.plotted(frame, BasinFields.SURFACE, y[0]).values(places);
    for (int i = 0; i < places.length; i++) {
      boolean wet = BasinPlot.isWet(frame, places[i], y[0]);
      surface[i] = wet ? Math.max(surface[i], bed[i]) : bed[i];
    }
    return new Water.Section(
        surface, bed, readout.curve(frame, BasinFields.FOAM, y[0]).values(places));
  }

  /** No wave gets over a wall, so it is drawn nearly as high as the picture. */
  private static Path walls(Scene scene, Axes axes, double[] places, double[] bed) {
    double[] solid = new double[places.length + 1];
    double[] y = {scene.sectionY()};
    BasinModel.of(scene.problem()).basin().solid().sample(places, y, scene.frame().time(), solid);
    double top = axes.area().top() + axes.area().height() / 12;
    Path walls = new Path();
    for (int i = 0; i < places.length; i++) {
      double x = axes.pixelX(places[i]);
      if (solid[i] > 0) {
        if (i == 0 || !(solid[i - 1] > 0)) {
          walls.lift().to(x, top);
        }
        walls.to(x, Math.max(top, axes.pixelY(bed[i])));
        if (!(solid[i + 1] > 0)) {
          walls.to(x, top);
        }
      }
    }
    return walls;
  }
}
