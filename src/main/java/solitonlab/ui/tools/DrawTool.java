package solitonlab.ui.tools;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.scenario.edit.DataProfile;
import solitonlab.ui.gesture.Announcer;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.DragEdit;
import solitonlab.ui.gesture.HandleSet;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Path;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.Pane.Showing;
import solitonlab.ui.state.Lab;

/** A stroke becomes the initial condition. A second one changes only the part that it covers. */
public final class DrawTool implements WaveTool {
  private final Lab lab;
  private final DragEdit dragEdit;
  private final Announcer voice;
  private Path ink = new Path();

  /**
   * The last drawing as stored, and as it was before smoothing, which a new stroke goes on from.
   */
  private String lastData = "";

  private double[] lastValues = new double[0];

  public DrawTool(Workbench bench) {
    lab = bench.lab();
    dragEdit = bench.dragEdit();
    voice = bench.announcer();
  }

  @Override
  public String name() {
    return "draw";
  }

  @Override
  public String hintId(Scene scene) {
    return "view.hint.draw";
  }

  @Override
  public @Nullable HandleSet handles() {
    return null;
  }

  @Override
  public Drag press(Showing showing, Point start) {
    Axes axes = showing.axes();
    return axes == null || lab.problem() == null
        ? new Drag() {}
        : new Stroke(showing.scene(), axes, start.within(axes.area()));
  }

  @Override
  public String cursor(Showing showing, Point point) {
    return "crosshair";
  }

  @Override
  public void paint(Showing showing, @Nullable Point pointer) {
    showing.painter().stroke(ink, showing.theme().pen(showing.theme().series(1), 1.5));
  }

  @Override
  public boolean holdsEnter() {
    return true;
  }

  private final class Stroke implements Drag {
    private final Scene scene;
    private final Axes axes;
    private final Sketch sketch;
    private boolean hasDrawn;

    Stroke(Scene scene, Axes axes, Point start) {
      this.scene = scene;
      this.axes = axes;
      sketch = new Sketch(scene.problem().domain().x(), background(), place(start), height(start));
      ink = new Path().to(start.x(), start.y());
    }

    @Override
    public void move(Point moved) {
      Point point = moved.within(axes.area());
      hasDrawn = true;
      ink.to(point.x(), point.y());
      sketch.lineTo(place(point), height(point));
      lastValues = sketch.values();
      dragEdit.edit(DataProfile.drawn(lab.scenario(), lastValues, scene.problem().domain().x()));
      lastData = lab.scenario().get("data");
    }

    @Override
    public void end() {
      ink = new Path();
      dragEdit.release();
      if (hasDrawn) {
        voice.say(lab.wording().text("view.said.drawn"));
      }
    }

    /** The flank of a hump is steep too, so only a swipe that is nearly upright scrolls. */
    @Override
    public double scrollingSlant() {
      return 0.3;
    }

    private double height(Point point) {
      return axes.valueY(point.y()) - scene.datum();
    }

    private double place(Point point) {
      return axes.valueX(point.x()) + scene.shift(scene.problem().start());
    }

    /** An earlier drawing, or else still water: zero, or the foot of an axis that lies above it. */
    private double[] background() {
      boolean isDrawing = lab.scenario().get(scene.spec(0).key()).equals("data(x)");
      if (isDrawing && lab.scenario().get("data").equals(lastData)) {
        return lastValues;
      }
      Problem problem = scene.problem();
      Interval range = axes.y().range().shifted(-scene.datum());
      double level = range.nearest(0);
      Profile initial = problem.fields().get(0).initial();
      double[] values = problem.domain().x().cover(Sketch.POINTS);
      for (int i = 0; i < values.length; i++) {
        values[i] = isDrawing ? initial.at(values[i], 0, problem.start()) - scene.datum() : level;
      }
      return values;
    }
  }
}
