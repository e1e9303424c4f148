package solitonlab.ui.tools;

import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.gesture.Tool;
import solitonlab.ui.gesture.Turntable;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.stage.Pane.Showing;
import solitonlab.ui.state.Lab;

/** Turns and tilts the surface. The map beside it still jumps in time. */
public final class TurnTool implements Tool, Turntable {
  private static final double DEGREES_PER_PIXEL = 0.4;

  private final Lab lab;
  private final Tool onMap;

  public TurnTool(Lab lab, Tool onMap) {
    this.lab = lab;
    this.onMap = onMap;
  }

  @Override
  public Drag press(Showing showing, Point start) {
    if (isOnMap(showing, start)) {
      return onMap.press(showing, start);
    }
    ViewSettings view = showing.scene().view();
    return new Drag() {
      @Override
      public void move(Point point) {
        look(
            view,
            (point.x() - start.x()) * DEGREES_PER_PIXEL,
            (point.y() - start.y()) * DEGREES_PER_PIXEL);
      }
    };
  }

  @Override
  public String cursor(Showing showing, Point point) {
    return isOnMap(showing, point) ? onMap.cursor(showing, point) : "grab";
  }

  @Override
  public void step(double rightwards, double downwards) {
    look(new ViewSettings(lab.scenario()), rightwards, downwards);
  }

  private void look(ViewSettings from, double rightwards, double downwards) {
    double turn = ViewSettings.principalAngle(from.turn() - rightwards);
    double tilt =
        Math.max(
            ViewSettings.LEAST_TILT, Math.min(ViewSettings.MOST_TILT, from.tilt() + downwards));
    lab.setView(ViewKey.TURN.key(), Rounding.written(turn, 1));
    lab.setView(ViewKey.TILT.key(), Rounding.written(tilt, 1));
  }

  private static boolean isOnMap(Showing showing, Point point) {
    Axes axes = showing.axes();
    return axes != null && axes.area().contains(point.x(), point.y());
  }
}
