package solitonlab.ui.tools;

import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.PanDrag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Tool;
import solitonlab.ui.gesture.Zoom;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.stage.Pane.Showing;
import solitonlab.ui.state.Lab;

/** In a plot over time, a tap jumps to its time and a drag scrubs. Other plots along x pan. */
public final class TimeTool implements Tool {
  private final Lab lab;
  private final Zoom zoom;

  public TimeTool(Lab lab, Zoom zoom) {
    this.lab = lab;
    this.zoom = zoom;
  }

  @Override
  public Drag press(Showing showing, Point point) {
    Axes axes = showing.axes();
    if (axes == null || !axes.area().grown(REACH / 2).contains(point.x(), point.y())) {
      return new Drag() {};
    }
    if (showing.sharesX() && Double.isNaN(timeAt(showing, point))) {
      return new PanDrag(zoom, showing.scene(), axes, point, () -> {});
    }
    return new Drag() {
      @Override
      public void move(Point moved) {
        double time = timeAt(showing, moved);
        if (!Double.isNaN(time)) {
          lab.playback().seek(time);
        }
      }

      @Override
      public void tap() {
        move(point);
      }

      @Override
      public boolean keepsReadout() {
        return true;
      }
    };
  }

  @Override
  public String cursor(Showing showing, Point point) {
    return Double.isNaN(timeAt(showing, point)) ? "crosshair" : "pointer";
  }

  private static double timeAt(Showing showing, Point point) {
    Axes axes = showing.axes();
    if (axes == null) {
      return Double.NaN;
    }
    Point inside = point.within(axes.area());
    return showing
        .plot()
        .read(showing.scene(), axes.valueX(inside.x()), axes.valueY(inside.y()))
        .time();
  }
}
