package solitonlab.ui.gesture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.Ruler;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.state.Lab;

/** Draws the ruler and moves its ends. A tap brings the nearer end. */
final class RulerTool extends MarkTool {
  /** An end this many pixels from the other's level is level with it. */
  private static final double LEVEL = 6;

  private String reading = "";

  RulerTool(Lab lab, Zoom zoom, Announcer announcer) {
    super(lab, zoom, announcer);
  }

  @Override
  List<Point> locate(Scene scene, Axes axes, Theme theme) {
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
  public void paint(Pane.Showing showing, @Nullable Point pointer) {
    Axes axes = showing.axes();
    Theme theme = showing.theme();
    List<Point> ends = axes == null ? List.of() : locate(showing.scene(), axes, theme);
    if (axes == null || ends.isEmpty()) {
      return;
    }
    Painter painter = showing.painter();
    Path line = Path.line(ends.get(0).x(), ends.get(0).y(), ends.get(1).x(), ends.get(1).y());
    painter.clipped(
        axes.area().grown(theme.em() / 2),
        () -> {
          painter.stroke(line, theme.pen(theme.background(), 6));
          painter.stroke(line, theme.pen(theme.series(1), 3));
          for (Point end : ends) {
            painter.stroke(
                axes.upright(axes.valueX(end.x())), theme.pen(theme.series(1), 1).withDashes());
            painter.fill(Path.circle(end.x(), end.y(), 8 * theme.scale()), theme.background());
            painter.fill(Path.circle(end.x(), end.y(), 6 * theme.scale()), theme.series(1));
          }
        });
    Point middle = ends.get(0).between(ends.get(1));
    Callout.near(painter, theme, reading, middle.x(), middle.y(), axes.area());
  }

  @Override
  void add(Scene scene, double x, double z) {
    Ruler ruler = ruler();
    if (ruler != null) {
      double drawn = scene.drawnAt(x);
      boolean first = Math.abs(drawn - ruler.fromX()) < Math.abs(drawn - ruler.toX());
      set(ruler.moved(first, drawn, first ? ruler.fromY() : ruler.toY()));
    }
  }

  @Override
  Drag grab(int index, Scene scene, Axes axes, Point start) {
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
    return lab.text("measure.ruler.end", "" + (index + 1), reading);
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
