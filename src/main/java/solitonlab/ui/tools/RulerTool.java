package solitonlab.ui.tools;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.Ruler;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;

/** Moves the ends of the ruler. A tap brings the nearer end. */
public final class RulerTool extends MarkTool {
  /** An end this many pixels from the other's level is level with it. */
  private static final double LEVEL = 6;

  private String reading = "";

  public RulerTool(Workbench bench) {
    super(bench, "ruler");
  }

  @Override
  protected List<Point> locate(Scene scene, Axes axes, Theme theme) {
    Ruler ruler = Ruler.of(scene.view());
    if (ruler == null) {
      return List.of();
    }
    reading = ruler.reading(scene);
    return List.of(
        new Point(axes.pixelX(ruler.fromX()), axes.pixelY(ruler.fromY())),
        new Point(axes.pixelX(ruler.toX()), axes.pixelY(ruler.toY())));
  }

  @Override
  protected void add(Scene scene, double x, double z) {
    Ruler ruler = ruler();
    if (ruler != null) {
      double drawn = scene.drawnAt(x);
      boolean first = Math.abs(drawn - ruler.fromX()) < Math.abs(drawn - ruler.toX());
      set(ruler.moved(first, drawn, first ? ruler.fromY() : ruler.toY()));
    }
  }

  @Override
  protected Drag grab(int index, Scene scene, Axes axes, Point start) {
    return new Drag() {
      @Override
      public void move(Point point) {
        Ruler ruler = ruler();
        Point end = point.within(axes.area());
        if (ruler != null) {
          double other = index == 0 ? ruler.toY() : ruler.fromY();
          double x =
              Rounding.snapped(
                  axes.valueX(end.x()),
                  Ticks.roundStep(scene.shownX().length() / axes.area().width()));
          set(
              ruler.moved(
                  index == 0,
                  x,
                  Math.abs(axes.pixelY(other) - end.y()) < LEVEL
                      ? other
                      : heightUnder(axes, end.y())));
        }
      }
    };
  }

  @Override
  public String describe(int index) {
    return lab.wording().text("measure.ruler.end", "" + (index + 1), reading);
  }

  @Override
  public String keysId() {
    return "corner-keys";
  }

  @Override
  public void nudge(int index, Scene scene, Axes axes, double right, double up) {
    Ruler ruler = ruler();
    if (ruler != null) {
      boolean first = index == 0;
      set(
          ruler.moved(
              first,
              (first ? ruler.fromX() : ruler.toX()) + right,
              (first ? ruler.fromY() : ruler.toY()) + up));
    }
  }

  @Override
  public void remove(int index) {
    select(-1);
    lab.setView(ViewKey.RULER.key(), "");
  }

  private @Nullable Ruler ruler() {
    return Ruler.of(new ViewSettings(lab.scenario()));
  }

  private void set(Ruler ruler) {
    lab.setView(ViewKey.RULER.key(), ruler.text());
  }
}
