package solitonlab.ui.tank;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Touch;
import solitonlab.model.Water;
import solitonlab.tank.hand.TankTouches;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Tool;
import solitonlab.ui.gesture.Zoom;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.state.Lab;
import solitonlab.ui.tank.picture.WaterPlot;

/** A press that pushes the water while the finger is in it. Taps and pans go to the dry drag. */
final class FingerDrag implements Drag {
  /** In seconds of play: how closely the water follows a hand. */
  static final double LAG = 0.04;

  /** In seconds of play: a finger that rests longer has not tapped. */
  private static final double LONGEST_TAP = 0.35;

  /** As shares of the picture's height: how deep a finger presses at the least, and at the most. */
  private static final double SHALLOWEST = 0.09;

  private static final double DEEPEST = 0.15;

  /** A finger is as wide as the water is deep, within these shares of the tank. */
  private static final double NARROWEST = 1.0 / 60;

  private static final double WIDEST = 1.0 / 12;

  /** A finger this many pixels above the level already counts as in the water. */
  private static final double MARGIN = 6;

  private final Lab lab;
  private final Scene scene;
  private final Axes axes;
  private final Drag dry;
  private final boolean startsWet;
  private final double pressedAt;
  private @Nullable Point wetAt;
  private boolean wasWet;

  FingerDrag(Lab lab, Scene scene, Axes axes, Point start, Drag dry) {
    this.lab = lab;
    this.scene = scene;
    this.axes = axes;
    this.dry = dry;
    startsWet = isInWater(scene, axes, start);
    // A tap on a paused finite run edits its start, and leaves it paused.
    if (startsWet && (scene.isEndless() || lab.playback().isPlaying())) {
      move(start);
    }
    pressedAt = lab.playback().time();
  }

  /** Below the still level or a crest, where the bed lies under that level. */
  static boolean isInWater(Scene scene, Axes axes, Point point) {
    Water water = WaterPlot.waterOf(scene);
    Water.Section here = water.section(scene.frame(), new double[] {place(scene, axes, point)});
    return axes.area().grown(MARGIN).contains(point.x(), point.y())
        && here.bed()[0] < water.restLevel()
        && point.y() > axes.pixelY(Math.max(water.restLevel(), here.surface()[0])) - MARGIN;
  }

  @Override
  public void move(Point point) {
    // In a zoomed picture, a drag from the sky pans.
    if (!startsWet && Zoom.isZoomed(scene)) {
      dry.move(point);
    } else if (isInWater(scene, axes, wasWet ? point.within(axes.area()) : point)) {
      push(point.within(axes.area()));
    } else {
      lift();
    }
  }

  @Override
  public void tap() {
    if (!wasWet || lab.playback().time() - pressedAt < LONGEST_TAP * lab.playback().rate()) {
      dry.tap();
    }
  }

  @Override
  public void end() {
    lift();
    dry.end();
  }

  /**
   * In the water only a swipe that is nearly upright scrolls the page, and in endless play none.
   */
  @Override
  public double scrollingSlant() {
    return !startsWet ? dry.scrollingSlant() : scene.isEndless() ? 0 : 0.5;
  }

  @Override
  public boolean keepsReadout() {
    return !wasWet && dry.keepsReadout();
  }

  /** Rings that show round a fingertip, before the water has had time to move. */
  void paint(Painter painter, Theme theme) {
    for (int ring = 1; wetAt != null && ring <= 2; ring++) {
      painter.stroke(
          Path.circle(wetAt.x(), wetAt.y(), 0.8 * ring * Tool.REACH),
          theme.pen(Colors.withOpacity(0xffffffff, 0.9 / ring), 2.5));
    }
  }

  private void push(Point point) {
    Water water = WaterPlot.waterOf(scene);
    double x = place(scene, axes, point);
    double picture = axes.y().lengthAt(0);
    double depth =
        Math.max(
            SHALLOWEST * picture,
            Math.min(DEEPEST * picture, water.restLevel() - axes.valueY(point.y())));
    double length = scene.problem().domain().x().length();
    double width =
        Math.max(
            NARROWEST * length,
            Math.min(
                WIDEST * length, water.restLevel() - water.bed().at(x, 0, scene.frame().time())));
    wetAt = point;
    wasWet = true;
    lab.redraw();
    lab.playback().playOn();
    lab.touch(TankTouches.push(x, depth, width, LAG * lab.playback().rate()));
  }

  private void lift() {
    if (wetAt != null) {
      wetAt = null;
      lab.redraw();
      lab.touch(Touch.LET_GO);
    }
  }

  private static double place(Scene scene, Axes axes, Point point) {
    return scene
        .problem()
        .domain()
        .x()
        .inside(scene.placeAt(axes.valueX(point.x()), scene.frame().time()));
  }
}
