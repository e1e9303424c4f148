package solitonlab.ui.gesture;

import solitonlab.ui.plot.Axes;
import solitonlab.ui.scene.Scene;

/** A press on empty space: dragging pans, and a tap does something else. */
public final class PanDrag implements Drag {
  private final Zoom zoom;
  private final Scene scene;
  private final Axes axes;
  private final Runnable onTap;
  private Point last;

  public PanDrag(Zoom zoom, Scene scene, Axes axes, Point start, Runnable onTap) {
    this.zoom = zoom;
    this.scene = scene;
    this.axes = axes;
    this.onTap = onTap;
    last = start;
  }

  @Override
  public void move(Point point) {
    if (Zoom.isZoomed(scene)) {
      zoom.apply(scene, axes, last, point, 1);
    }
    last = point;
  }

  @Override
  public void tap() {
    onTap.run();
  }

  /** With nothing to pan, a finger that slides along the wave reads it. */
  @Override
  public boolean keepsReadout() {
    return !Zoom.isZoomed(scene);
  }
}
