package solitonlab.ui.basin.diorama;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.Reading;
import solitonlab.text.Numbers;
import solitonlab.ui.basin.picture.BasinMarks;
import solitonlab.ui.basin.picture.BasinPlot;
import solitonlab.ui.basin.picture.HeightsKey;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Perspective;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewSettings;

/** The basin's main plot: a tilted block of water if 3D is on and WebGL2 works, else the map. */
public final class DioramaPlot implements Plot {
  private static final int SHADOW_LAYERS = 6;

  private final List<Overlay> overlays;
  private final Tilting tilting;
  private final BasinPlot fromAbove;
  private final DioramaMaker maker = new DioramaMaker();
  private final HeightsKey key = new HeightsKey();
  private final Sharpness sharpness = new Sharpness();
  private @Nullable Diorama shown;
  private boolean isTilted;

  public DioramaPlot(List<Overlay> overlays, Tilting tilting) {
    this.overlays = overlays;
    this.tilting = tilting;
    fromAbove = new BasinPlot(overlays);
  }

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    double progress = tilting.isInstalled() ? tilting.progress(scene) : 0;
    DioramaRenderer renderer = progress > 0 ? tilting.renderer() : null;
    isTilted = renderer != null;
    if (renderer == null) {
      return fromAbove.paint(painter, theme, box, scene);
    }
    Axes axes = axes(theme, box, scene, progress);
    Perspective space = Objects.requireNonNull(axes.tilt());
    paintShadow(painter, theme, space);
    render(renderer, maker.make(scene, theme, space, key.colors(scene), box), painter, box, scene);
    painter.clipped(box, () -> new BasinMarks(painter, theme, axes, scene).paint(overlays));
    key.paint(painter, theme, axes.area(), scene, box.width() < BasinPlot.NARROW * theme.em());
    String size =
        scene.text(
            "basin.tilt.scale",
            length(scene.shownX(), scene),
            length(scene.shownY(), scene),
            Numbers.significant(space.stretch(), 2));
    painter.text(
        size, axes.area().left(), box.bottom() - 0.8 * theme.em(), Painter.START, theme.tickFont());
    return axes;
  }

  @Override
  public Reading read(Scene scene, double x, double y) {
    return fromAbove.read(scene, x, y);
  }

  @Override
  public String describe(Scene scene) {
    if (!isTilted) {
      return fromAbove.describe(scene);
    }
    String slant =
        scene.text("basin.tilt.description", Numbers.significant(maker.stretch(scene), 2));
    return scene.view().showsHeights() ? slant + " " + fromAbove.describe(scene) : slant;
  }

  private void render(
      DioramaRenderer renderer, Diorama diorama, Painter painter, Box box, Scene scene) {
    boolean changed = !diorama.equals(shown);
    shown = diorama;
    double start = Performance.now();
    boolean playing = scene.mode() == Scene.Mode.PLAYING;
    sharpness.painting(start);
    double share = scene.mode() == Scene.Mode.EXPORT ? 1 : sharpness.share(start, changed);
    renderer.paint(diorama, painter, box, share);
    if (changed) {
      sharpness.drawn(start, Performance.now(), playing);
    }
    // Asks for another painting, to time this one or to replace it by a sharp one.
    if (share < 1 || (changed && playing)) {
      scene.budget().postpone();
    }
  }

  /** The strip above holds the read-out and the colour bar, and the one below the scale. */
  private Axes axes(Theme theme, Box box, Scene scene, double progress) {
    double stretch = maker.stretch(scene);
    double em = theme.em();
    Box area =
        new Box(
            box.left() + em,
            box.top() + 2 * em,
            Math.max(1, box.width() - 2 * em),
            Math.max(1, box.height() - 3.6 * em));
    ViewSettings view = scene.view();
    Perspective space =
        Perspective.fitted(
            scene.shownX(),
            scene.shownY(),
            stretch,
            progress * view.turn(),
            ViewSettings.MOST_TILT + progress * (view.tilt() - ViewSettings.MOST_TILT),
            maker.extent(scene, stretch),
            area);
    return new Axes(area, scene.xScale(), Scale.linear("", scene.shownY()), space);
  }

  private static String length(Interval side, Scene scene) {
    return EverydayUnit.brief(side.length(), scene.units().length(), 3);
  }

  private static void paintShadow(Painter painter, Theme theme, Perspective space) {
    double base = DioramaMaker.BASE / space.spaceZ(1);
    Path foot = new Path();
    for (int corner = 0; corner <= 5; corner++) {
      double x = (corner + 1) % 4 < 2 ? space.x().from() : space.x().to();
      double y = corner % 4 < 2 ? space.y().from() : space.y().to();
      foot.to(space.pixelX(x, y, base), space.pixelY(x, y, base));
    }
    for (int layer = 1; layer <= SHADOW_LAYERS; layer++) {
      painter.stroke(foot, theme.pen(theme.dark() ? 0x14000000 : 0x07021634, 4 * layer));
    }
  }
}
