package solitonlab.ui.tank.picture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.Reading;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.water.Palette;
import solitonlab.ui.water.Stretch;
import solitonlab.ui.water.WaterPicture;

/** A close-up of the shore, with its houses and the distance that the water has come inland. */
public final class ShorePlot implements Plot {
  private static final int SAMPLES = 400;

  /** In wave amplitudes: without houses, the land is shown up to this height. */
  private static final double CLIMB = 3;

  private final Houses houses = new Houses();
  private final Flood flood = new Flood();

  @Override
  public @Nullable Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    Shoreline shore = Shoreline.of(scene.problem());
    if (shore == null) {
      return null;
    }
    Water water = WaterPlot.waterOf(scene);
    double flooded = flooded(scene, shore);
    Interval across = stretch(scene, shore, flooded);
    Water.Section section = water.section(scene.frame(), HeightField.places(across, SAMPLES));
    Interval ground = Interval.spanning(section.bed());
    double rest = water.restLevel();
    double climb = Math.max(ground.to() - rest, 2 * water.amplitude());
    Interval upward = new Interval(rest - 0.6 * climb, rest + 1.6 * climb);
    // The level axis counts from the shoreline, and its unit stands beside it to save a line.
    Interval counted = new Interval(across.from() - shore.x(), across.to() - shore.x());
    EverydayUnit unit = EverydayUnit.of(counted.magnitude(), scene.units().length());
    Box narrower = new Box(box.left(), box.top(), box.width() - 0.6 * theme.em(), box.height());
    Axes axes =
        Stretch.titled(
            scene,
            Axes.within(
                narrower,
                theme,
                Scale.linear(unit.symbol(), counted).in(unit),
                Scale.linear("", upward)));
    axes.paint(painter, theme);
    painter.clipped(
        axes.area(),
        () -> {
          new WaterPicture(painter, theme, axes)
              .paint(
                  HeightField.places(counted, SAMPLES),
                  section,
                  scene.timeScale().share(scene.frame().time()));
          houses.paint(painter, theme, axes, scene, place -> place - shore.x());
          if (flooded > 0) {
            paintSpan(painter, theme, axes, scene, shore, flooded);
          }
        });
    return axes;
  }

  @Override
  public Reading read(Scene scene, double x, double y) {
    Shoreline shore = Shoreline.of(scene.problem());
    return WaterPlot.readAt(scene, x, shore == null ? x : shore.x() + x);
  }

  @Override
  public String describe(Scene scene) {
    return scene.text("water.shore.description");
  }

  /** The distance from the shoreline to the furthest node on land that water has reached so far. */
  double flooded(Scene scene, Shoreline shore) {
    List<Double> land = new ArrayList<>();
    Frame start = scene.measures().start();
    double[] nodes = start.grid().x().nodes();
    double[] before = Flood.depths(WaterPlot.waterOf(scene), start, nodes);
    for (int i = 0; i < nodes.length; i++) {
      if (shore.distance(nodes[i]) > 0 && before[i] == 0) {
        land.add(nodes[i]);
      }
    }
    double[] deepest = flood.deepest(scene, land);
    double furthest = 0;
    for (int i = 0; i < deepest.length; i++) {
      furthest = Math.max(furthest, deepest[i] > 0 ? shore.distance(land.get(i)) : 0);
    }
    return furthest;
  }

  /** The land as far as the houses or the flood go, and half as much sea. */
  private static Interval stretch(Scene scene, Shoreline shore, double flooded) {
    Interval tank = scene.problem().domain().x().range();
    double reach = 0;
    for (double house : scene.view().houses()) {
      reach = Math.max(reach, shore.distance(house));
    }
    if (reach == 0) {
      Water water = WaterPlot.waterOf(scene);
      double top = water.restLevel() + CLIMB * water.amplitude();
      double end = Math.max(shore.distance(tank.from()), shore.distance(tank.to()));
      reach = tank.length() / 100;
      while (reach < end && water.bed().at(shore.place(reach), 0, scene.problem().start()) < top) {
        reach *= 1.1;
      }
    }
    reach = 1.1 * Math.max(reach, flooded);
    Interval wanted = Interval.spanning(new double[] {shore.place(-reach / 2), shore.place(reach)});
    return new Interval(Math.max(tank.from(), wanted.from()), Math.min(tank.to(), wanted.to()));
  }

  /** A dimension line in the sand, from the shoreline to the flood's end. */
  private static void paintSpan(
      Painter painter, Theme theme, Axes axes, Scene scene, Shoreline shore, double flooded) {
    Water water = WaterPlot.waterOf(scene);
    double em = theme.em();
    double from = axes.pixelX(0);
    double to = axes.pixelX(shore.inland() * flooded);
    double shoreY = axes.pixelY(water.restLevel());
    double y = Math.min(shoreY + 1.2 * em, axes.area().bottom() - em);
    double ground = axes.pixelY(water.bed().at(shore.place(flooded), 0, scene.frame().time()));
    painter.stroke(
        Path.line(from, shoreY, from, y).to(to, y).to(to, ground),
        theme.pen(Palette.of(theme).deep(), 2));
    String text = scene.text("water.flooded", EverydayUnit.format(flooded, scene.units().length()));
    Callout.at(painter, theme, text, (from + to) / 2, y, axes.area());
  }
}
