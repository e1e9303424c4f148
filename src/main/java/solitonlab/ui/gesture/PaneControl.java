package solitonlab.ui.gesture;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.stage.Pane.Showing;
import solitonlab.ui.state.Lab;

/** One pane's pointer, whether a mouse, a finger or the keyboard's crosshair moves it. */
public final class PaneControl implements PointerTracker.Target {
  private final Lab lab;
  private final Pane pane;
  private final Zoom zoom;
  private final Supplier<Tool> tool;
  private final PointerTracker contacts = new PointerTracker(this);
  private @Nullable Point pointer;
  private boolean byKeyboard;

  /** The axes on which the pointer was last placed or drawn. */
  private @Nullable Axes aimedOn;

  public PaneControl(Lab lab, Pane pane, Zoom zoom, Supplier<Tool> tool) {
    this.lab = lab;
    this.pane = pane;
    this.zoom = zoom;
    this.tool = tool;
    pane.decorate(this::paint);
  }

  Pane pane() {
    return pane;
  }

  Tool tool() {
    return tool.get();
  }

  PointerTracker contacts() {
    return contacts;
  }

  @Nullable Point pointer() {
    return pointer;
  }

  /** Moves the pointer, or with null takes it away. */
  void point(@Nullable Point point, boolean isKeyboard) {
    if (point != null || pointer != null) {
      pointer = point;
      byKeyboard = isKeyboard;
      Showing showing = pane.showing();
      aimedOn = showing == null ? null : showing.axes();
      lab.redraw();
    }
  }

  @Override
  public Drag press(Point point) {
    Showing showing = pane.showing();
    return showing == null ? new Drag() {} : tool().press(showing, point);
  }

  @Override
  public void pinch(Point from, Point to, double factor) {
    Showing showing = pane.showing();
    Axes axes = showing == null ? null : showing.axes();
    if (showing != null && axes != null && showing.sharesX()) {
      // Beside a tilted map a pixel may stand for any distance.
      Point held = axes.isTilted() ? Crosshair.onGround(from, axes) : from;
      Point carried = new Point(held.x() + to.x() - from.x(), held.y() + to.y() - from.y());
      zoom.apply(showing.scene(), axes, held, carried, factor);
    }
  }

  /** Zooms about the pointer, or else the middle, and pans by a share of the width. */
  public void zoom(double factor, double pan) {
    Showing showing = pane.showing();
    Axes axes = showing == null ? null : showing.axes();
    if (axes != null) {
      Box area = axes.area();
      Point about = pointer == null ? Crosshair.middle(axes) : pointer;
      pinch(about, new Point(about.x() - pan * area.width(), about.y()), factor);
    }
  }

  void turn(double rightwards, double downwards) {
    TurnDrag.step(lab, rightwards, downwards);
  }

  void resetZoom() {
    zoom.reset();
  }

  private void paint(Showing showing) {
    Axes axes = showing.axes();
    if (byKeyboard && pointer != null && aimedOn != null && axes != null) {
      pointer = Crosshair.carried(pointer, aimedOn, axes);
    }
    aimedOn = axes;
    tool().paint(showing, contacts.isIdle() ? pointer : null);
    if (pointer != null && (byKeyboard || !contacts.hidesReadout())) {
      Crosshair.paint(showing, pointer, byKeyboard);
    }
  }
}
