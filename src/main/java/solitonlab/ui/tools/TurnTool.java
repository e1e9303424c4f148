package solitonlab.ui.tools;

import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Tool;
import solitonlab.ui.gesture.TurnDrag;
import solitonlab.ui.gesture.Turntable;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.stage.Pane.Showing;
import solitonlab.ui.state.Lab;

/** Turns and tilts the surface. The map beside it still jumps in time. */
public final class TurnTool implements Tool, Turntable {

  private final Lab lab;
  private final Tool onMap;

  public TurnTool(Lab lab, Tool onMap) {
    this.lab = lab;
    this.onMap = onMap;
  }

  @Override
  public Drag press(Showing showing, Point start) {
    return isOnMap(showing, start) ? onMap.press(showing, start) : new TurnDrag(lab, start);
  }

  @Override
  public String cursor(Showing showing, Point point) {
    return isOnMap(showing, point) ? onMap.cursor(showing, point) : "grab";
  }

  @Override
  public void step(double rightwards, double downwards) {
    TurnDrag.step(lab, rightwards, downwards);
  }

  private static boolean isOnMap(Showing showing, Point point) {
    Axes axes = showing.axes();
    return axes != null && axes.area().contains(point.x(), point.y());
  }
}
