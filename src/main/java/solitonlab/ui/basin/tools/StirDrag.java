package solitonlab.ui.basin.tools;

import solitonlab.basin.BasinModel;
import solitonlab.basin.hand.BasinTouches;
import solitonlab.model.Touch;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Tool;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.state.Lab;

/** A press on the water: a tap drops a stone, and a drag draws a wake. */
final class StirDrag implements Drag {
  /** In seconds of play: how closely the water follows a hand, and how long a splash shows. */
  private static final double LAG = 0.04;

  private static final double SPLASH = 0.3;

  private final Lab lab;
  private final Scene scene;
  private final Axes axes;
  private Point finger;
  private boolean isDown = true;
  private boolean stirs;
  private double droppedAt = Double.NaN;

  StirDrag(Lab lab, Scene scene, Axes axes, Point start) {
    this.lab = lab;
    this.scene = scene;
    this.axes = axes;
    finger = start;
    lab.redraw();
  }

  @Override
  public void move(Point point) {
    // The wake starts where the finger came down.
    if (!stirs) {
      stirs = true;
      stir();
    }
    finger = Place.under(axes, point).within(axes).on(axes);
    stir();
  }

  @Override
  public void tap() {
    Place place = Place.under(axes, finger);
    touch(Touch.wave(height(), place.x(), place.y()));
    droppedAt = lab.playback().time();
  }

  @Override
  public void end() {
    isDown = false;
    lab.redraw();
    if (stirs) {
      lab.touch(Touch.LET_GO);
    }
  }

  /** In endless play no swipe on the water scrolls the page. */
  @Override
  public double scrollingSlant() {
    return scene.isEndless() ? 0 : 0.5;
  }

  /** Rings that show round a fingertip, before the water has had time to move. */
  void paint(Painter painter, Theme theme) {
    double age =
        isDown ? 0 : (lab.playback().time() - droppedAt) / (SPLASH * lab.playback().rate());
    boolean shows = isDown || (age >= 0 && age < 1 && lab.playback().isPlaying());
    for (int ring = 1; shows && ring <= 2; ring++) {
      painter.stroke(
          Path.circle(finger.x(), finger.y(), (0.6 * ring + 0.5 * age) * Tool.REACH),
          theme.pen(Colors.withOpacity(0xffffffff, 0.9 * (1 - age) / ring), 2.5));
    }
  }

  private void stir() {
    Place place = Place.under(axes, finger);
    touch(BasinTouches.stir(place.x(), place.y(), height(), LAG * lab.playback().rate()));
  }

  private void touch(Touch touch) {
    lab.redraw();
    lab.playback().playOn();
    lab.touch(touch);
  }

  private double height() {
    return BasinModel.of(scene.problem()).survey().handHeight();
  }
}
