package solitonlab.ui.basin.picture;

import java.util.List;
import java.util.Objects;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Basin;
import solitonlab.grid.Axis;
import solitonlab.grid.Ends;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.scenario.importing.Reading;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.water.Palette;

/** The basin from above, in true proportions: as water, or as the map of its waves' heights. */
public final class BasinPlot implements Plot {
  /** About as many pixels as can be coloured for every frame of the screen, and for a still. */
  private static final double PIXELS_PLAYING = 330_000;

  private static final double PIXELS_STILL = 1_200_000;

  /** A channel that is longer than this, against its width, is widened so that it can be seen. */
  private static final double MOST_ASPECT = 12;

  /** A plot that is narrower than this, in ems, has a scale bar in place of axes. */
  public static final double NARROW = 32;

  private final List<Overlay> overlays;
  private final BasinPicture picture = new BasinPicture();
  private final HeightsKey key = new HeightsKey();

  public BasinPlot(List<Overlay> overlays) {
    this.overlays = overlays;
  }

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    double aspect = scene.shownX().length() / scene.shownY().length();
    double drawn = Math.max(1 / MOST_ASPECT, Math.min(MOST_ASPECT, aspect));
    boolean bare = box.width() < NARROW * theme.em() && drawn == aspect;
    Axes axes = axes(theme, box, scene, drawn, bare);
    Box area = axes.area();
    if (bare) {
      paintScaleBar(painter, theme, axes, scene);
    } else {
      axes.paint(painter, theme);
    }

    double most = scene.mode() == Scene.Mode.PLAYING ? PIXELS_PLAYING : PIXELS_STILL;
    ColorMap heights = key.colors(scene);
    painter.clipped(
        area,
        () -> {
          picture.paint(painter, theme, axes, scene.problem(), scene.frame(), most, heights);
          new BasinMarks(painter, theme, axes, scene).paint(overlays);
        });
    paintSides(painter, theme, axes, scene);
    key.paint(painter, theme, area, scene, bare);
    return axes;
  }

  @Override
  public Reading read(Scene scene, double x, double y) {
    String where = "x = " + scene.formatPlace(x) + ",  y = " + scene.formatPlace(y);
    return new Reading(x, y, where + ",  " + waterAt(scene, x, y), Double.NaN);
  }

  /** What is at a place, in a few words. */
  static String waterAt(Scene scene, double x, double y) {
    Basin basin = BasinModel.of(scene.problem()).basin();
    Probe probe = new Probe(x, y);
    Frame frame = scene.frame();
    if (basin.solid().at(x, y, frame.time()) > 0) {
      return scene.text("basin.reading.wall");
    }
    double bed = basin.bed().at(x, y, frame.time());
    double surface = probe.value(scene.problem(), frame, BasinFields.SURFACE);
    String unit = scene.units().length();
    if (!isWet(frame, x, y) || surface <= bed) {
      return scene.text("basin.reading.dry", EverydayUnit.format(bed, unit));
    }
    boolean mapped = scene.view().showsHeights();
    double value = mapped ? probe.value(scene.problem(), frame, BasinFields.HEIGHT) : surface;
    double size = WaveScales.of(scene.problem()).amplitude();
    return scene.text(
        mapped ? "basin.reading.height" : "basin.reading",
        EverydayUnit.of(size, unit).toResolution(value, size / 30),
        EverydayUnit.format(surface - bed, unit));
  }

  /** Whether the cell at a place has water over its bed. */
  static boolean isWet(Frame frame, double x, double y) {
    int cell =
        cellAt(Objects.requireNonNull(frame.grid().y()), y) * frame.grid().x().size()
            + cellAt(frame.grid().x(), x);
    return frame.fields()[BasinFields.SURFACE][cell] > frame.fields()[BasinFields.BED][cell];
  }

  private static int cellAt(Axis axis, double place) {
    double index = (place - axis.node(0)) / axis.meanCellWidth() + 0.5;
    return (int) Math.max(0, Math.min(axis.size() - 1, index));
  }

  @Override
  public String describe(Scene scene) {
    return scene.text(
        scene.view().showsHeights() ? "basin.heights.description" : "basin.description");
  }

  private static Axes axes(Theme theme, Box box, Scene scene, double aspect, boolean bare) {
    Scale across = scene.xScale();
    EverydayUnit unit = EverydayUnit.along(scene.shownX(), scene.units().length());

    Scale upward = Scale.linear(unit.title("y"), scene.shownY()).in(unit);
    Box room = Axes.within(box, theme, across, upward).area();
    if (bare) {
      // The section has its knob on the right.
      double width = box.width() - 6 - (scene.showsSection() ? theme.em() : 0);
      room = new Box(box.left() + 3, room.top(), width, Math.max(1, box.bottom() - 3 - room.top()));
    }
    return new Axes(room.fitted(aspect), across, upward);
  }

  private static void paintScaleBar(Painter painter, Theme theme, Axes axes, Scene scene) {
    double length = Ticks.roundStep(scene.shownX().length() / 20);
    double left = axes.area().left();
    double right = axes.pixelX(scene.shownX().from() + length);
    double y = axes.area().top() - 0.7 * theme.em();
    painter.stroke(
        Path.line(left, y - 3, left, y + 2).to(right, y + 2).to(right, y - 3),
        theme.pen(theme.muted(), 1.5));
    String text = EverydayUnit.of(length, scene.units().length()).toResolution(length, length);
    painter.text(text, left, y - 0.75 * theme.em(), Painter.START, theme.tickFont());
  }

  /** A side that sends waves back has a rim, and an open one has none. */
  private static void paintSides(Painter painter, Theme theme, Axes axes, Scene scene) {
    Side x = scene.problem().domain().x();
    Side y = scene.sideY();
    Box edge = axes.area().grown(1.5 * theme.scale());
    Path rim = new Path();
    if (x.ends().left() == Ends.End.WALL && scene.shownX().from() == x.from()) {
      rim.segment(edge.left(), edge.top(), edge.left(), edge.bottom());
    }
    if (x.ends().right() == Ends.End.WALL && scene.shownX().to() == x.to()) {
      rim.segment(edge.right(), edge.top(), edge.right(), edge.bottom());
    }
    if (y.ends().left() == Ends.End.WALL && scene.shownY().from() == y.from()) {
      rim.segment(edge.left(), edge.bottom(), edge.right(), edge.bottom());
    }
    if (y.ends().right() == Ends.End.WALL && scene.shownY().to() == y.to()) {
      rim.segment(edge.left(), edge.top(), edge.right(), edge.top());
    }
    painter.stroke(rim, theme.pen(Palette.of(theme).wall(), 4));
  }
}
