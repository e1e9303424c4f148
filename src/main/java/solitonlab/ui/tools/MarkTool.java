package solitonlab.ui.tools;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.ui.gesture.Announcer;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.HandleSet;
import solitonlab.ui.gesture.PanDrag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.gesture.Zoom;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.solitons.SolitonMarks;
import solitonlab.ui.solitons.SolitonPlacement;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.state.Lab;

/** A tool for marks on the picture: a tap adds one or selects it, and a drag moves it. */
public abstract class MarkTool implements WaveTool, HandleSet {
  protected final Lab lab;
  protected final Announcer announcer;
  private final Zoom zoom;
  private final String name;
  private int selected = -1;
  private int count;

  protected MarkTool(Workbench bench, String name) {
    this.name = name;
    lab = bench.lab();
    zoom = bench.zoom();
    announcer = bench.announcer();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String hintId(Scene scene) {
    return "view.hint." + name;
  }

  @Override
  public HandleSet handles() {
    return this;
  }

  /** Where the marks are, for the scenario as it is now. */
  protected abstract List<Point> locate(Scene scene, Axes axes, Theme theme);

  /** Adds a mark at these values on the axes. */
  protected abstract void add(Scene scene, double x, double z);

  /** What moves a mark by some pixels from where it is now, while a drag lasts. */
  protected abstract Drag grab(int index, Scene scene, Axes axes, Point start);

  @Override
  public List<Point> points(Scene scene, Axes axes, Theme theme) {
    List<Point> points = locate(scene, axes, theme);
    count = points.size();
    return points;
  }

  @Override
  public int selected() {
    return selected < count ? selected : -1;
  }

  @Override
  public void select(int index) {
    if (index != selected) {
      selected = index;
      lab.redraw();
    }
  }

  @Override
  public Drag press(Pane.Showing showing, Point point) {
    Axes axes = showing.axes();
    if (axes == null) {
      return new Drag() {};
    }
    Scene scene = showing.scene();
    int index = nearest(showing, axes, point);
    int earlier = selected();
    select(-1);
    if (index >= 0) {
      Drag grabbed = grab(index, scene, axes, point);
      return new Drag() {
        @Override
        public void move(Point moved) {
          grabbed.move(moved);
        }

        @Override
        public void tap() {
          select(earlier == index ? -1 : index);
        }

        @Override
        public void end() {
          grabbed.end();
        }

        @Override
        public double scrollingSlant() {
          return 0;
        }
      };
    }
    // The first tap beside a selected mark only lets go of it.
    boolean adds = earlier < 0 && axes.area().contains(point.x(), point.y());
    return pressBeside(
        scene,
        axes,
        point,
        () -> {
          if (adds) {
            add(scene, placeUnder(scene, axes, point.x()), heightUnder(axes, point.y()));
          }
        });
  }

  /** A press away from every mark. */
  protected Drag pressBeside(Scene scene, Axes axes, Point start, Runnable onTap) {
    return new PanDrag(zoom, scene, axes, start, onTap);
  }

  @Override
  public String cursor(Pane.Showing showing, Point point) {
    Axes axes = showing.axes();
    return axes != null && nearest(showing, axes, point) >= 0 ? "grab" : "copy";
  }

  /** The round place in the domain that a pixel stands for. */
  protected static double placeUnder(Scene scene, Axes axes, double pixel) {
    double place = scene.placeAt(axes.valueX(pixel), scene.frame().time());
    return scene
        .problem()
        .domain()
        .x()
        .inside(Rounding.snapped(place, Rounding.step(scene.shownX())));
  }

  protected static double heightUnder(Axes axes, double pixel) {
    double height = axes.valueY(pixel);
    return Rounding.snapped(height, Rounding.step(axes.y(), height));
  }

  /** Draws a dot on each mark, and lights the selected one and the one under the pointer. */
  protected void paintDots(Pane.Showing showing, @Nullable Point pointer) {
    Axes axes = showing.axes();
    if (axes == null) {
      return;
    }
    int near = pointer == null ? -1 : nearest(showing, axes, pointer);
    SolitonMarks marks =
        new SolitonMarks(
            showing.painter(), showing.theme(), new SolitonPlacement(showing.scene(), axes));
    List<Point> points = points(showing.scene(), axes, showing.theme());
    for (int i = 0; i < points.size(); i++) {
      marks.paintDot(points.get(i), i == near || i == selected());
    }
  }

  /** The index of the mark within reach of a point, or -1. */
  protected int nearest(Pane.Showing showing, Axes axes, Point point) {
    List<Point> points = points(showing.scene(), axes, showing.theme());
    int nearest = -1;
    double least = REACH;
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i).distance(point) <= least) {
        least = points.get(i).distance(point);
        nearest = i;
      }
    }
    return nearest;
  }
}
