package solitonlab.ui.tools;

import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.PanDrag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Tool;
import solitonlab.ui.gesture.Zoom;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.stage.Pane;

/** Pans and reads the wave, and changes nothing. */
public record LookTool(Zoom zoom) implements Tool {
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
