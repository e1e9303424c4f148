package solitonlab.ui.tank.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import solitonlab.analysis.measure.Crest;
import solitonlab.grid.Profile;
import solitonlab.model.Water;
import solitonlab.scenario.importing.Reading;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.Legend;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.tank.instruments.Dashboard;
import solitonlab.ui.view.CrestLabels;
import solitonlab.ui.view.MeshMarks;
import solitonlab.ui.view.ProfilePlot;
import solitonlab.ui.water.Stretch;
import solitonlab.ui.water.WaterPicture;

/** The tank from the side. */
public final class WaterPlot implements Plot {
  private static final int MOST_SAMPLES = 1600;

  private final WaveRange range;
  private final List<Overlay> overlays;
  private final Ducks ducks = new Ducks();
  private final Houses houses = new Houses();
  private final Dashboard dashboard = new Dashboard();

  public WaterPlot(WaveRange range, List<Overlay> overlays) {
    this.range = range;
    this.overlays = overlays;
  }

  /** The scene must be of a tank. */
  public static Water waterOf(Scene scene) {
    return Objects.requireNonNull(Water.in(scene.problem().model()));
  }

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    Water water = waterOf(scene);
    Box below = dashboard.paint(painter, theme, box, scene);
    Axes plain = Axes.within(below, theme, scene.xScale(), range.scale());
    Axes axes =
        Stretch.titled(scene, new Axes(plain.area(), across(scene, water, plain.x()), plain.y()));
    int samples = (int) Math.max(64, Math.min(MOST_SAMPLES, box.width() * painter.density()));
    double time = scene.frame().time();
    Water.Section section = water.section(scene.frame(), scene.placesAt(time, samples));
    List<Series> lines = lines(scene, samples / 2);
    double titleEnd = axes.paint(painter, theme);
    Fittings fittings = new Fittings(painter, theme, axes, scene, water);
    painter.clipped(
        axes.area(),
        () -> {
          new WaterPicture(painter, theme, axes)
              .paint(scene.places(samples), section, scene.timeScale().share(time));
          if (axes.y().isBroken()) {
            painter.stroke(axes.level(axes.y().knee()), theme.pen(0x66ffffff, 1).withDashes());
          }
          fittings.paintEnds();
          houses.paint(painter, theme, axes, scene, scene::drawnAt);
          lines.forEach(line -> line.paintOverPicture(painter, theme, axes));
          if (scene.view().showsMesh()) {
            MeshMarks.paintOnProfile(painter, theme, axes, scene);
          }
          if (scene.view().isOn(ViewKey.SPECKS)) {
            new Specks(scene, water, axes).paint(painter, theme);
          }
          ducks.paint(painter, theme, axes, scene, water);
          if (scene.view().showsGauges()) {
            fittings.paintGauges(scene.probes());
          }
          fittings.paintRunup();
          overlays.forEach(overlay -> overlay.paint(painter, theme, axes, scene));
        });
    Legend.paint(painter, theme, axes, titleEnd, lines);
    if (scene.view().labelsCrests()) {
      CrestLabels.paint(painter, theme, axes, scene, Crest::height, "view.crest");
    }
    return axes;
  }

  @Override
  public Reading read(Scene scene, double x, double y) {
    return readAt(scene, x, scene.placeAt(x, scene.frame().time()));
  }

  /** The water at a place, which is drawn at x. */
  static Reading readAt(Scene scene, double x, double place) {
    Water.Section here = waterOf(scene).section(scene.frame(), new double[] {place});
    double surface = here.surface()[0];
    String where = scene.formatPlace(place);
    String height = length(scene, surface);
    return new Reading(
        x,
        surface,
        surface > here.bed()[0]
            ? scene.text("water.reading", where, height, length(scene, surface - here.bed()[0]))
            : scene.text("water.reading.dry", where, height),
        Double.NaN);
  }

  @Override
  public String describe(Scene scene) {
    return scene.text("water.description")
        + (scene.mode() == Scene.Mode.PLAYING ? "" : dashboard.inSentences());
  }

  private static String length(Scene scene, double value) {
    return EverydayUnit.format(value, scene.units().length());
  }

  private static Scale across(Scene scene, Water water, Scale x) {
    return Specks.areWidened(scene, water)
        ? x.titled(scene.text("water.axis.specks", x.title()))
        : x;
  }

  private List<Series> lines(Scene scene, int samples) {
    List<Series> lines = new ArrayList<>();
    // The water has no line, but among compared runs it has a name.
    lines.add(
        new Series(
            Overlay.waveName(overlays, scene), new double[0], new double[0], 0, Series.Style.LINE));
    lines.addAll(dashboard.lines());
    Profile exact = scene.exact(0);
    if (exact != null) {
      lines.add(ProfilePlot.exact(scene, exact, scene.text("view.exact"), samples));
    }
    overlays.forEach(overlay -> lines.addAll(overlay.series(scene)));
    return lines;
  }
}
