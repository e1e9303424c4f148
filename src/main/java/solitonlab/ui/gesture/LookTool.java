package solitonlab.ui.gesture;

import solitonlab.ui.plot.Axes;
import solitonlab.ui.stage.Pane;

/** Pans and reads the wave, and changes nothing. */
record LookTool(Zoom zoom) implements Tool {
  @Override
  public Drag press(Pane.Showing showing, Point point) {
    Axes axes = showing.axes();
    return axes == null ? new Drag() {} : new PanDrag(zoom, showing.scene(), axes, point, () -> {});
  }

  @Override
  public String cursor(Pane.Showing showing, Point point) {
    return "crosshair";
  }
}
