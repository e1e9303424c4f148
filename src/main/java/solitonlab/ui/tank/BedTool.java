package solitonlab.ui.tank;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.model.Units;
import solitonlab.model.Water;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.BedCorners;
import solitonlab.scenario.edit.BedCorners.Corner;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.read.Setup;
import solitonlab.tank.read.TankKeys;
import solitonlab.text.InputException;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.DragEdit;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.gesture.Zoom;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.state.Exhibits;
import solitonlab.ui.state.Notice;
import solitonlab.ui.tank.picture.WaterPlot;
import solitonlab.ui.tools.MarkTool;

/** Shapes the bed by the corners of its polyline, or by a stroke. */
final class BedTool extends MarkTool {
  private final DragEdit dragEdit;
  private @Nullable BedCorners corners;
  private List<Object> cornersOf = List.of();
  private String unit = "";

  BedTool(Workbench bench) {
    super(bench, "bed");
    dragEdit = bench.dragEdit();
  }

  /** A corner beyond the picture has its handle on the edge. */
  @Override
  protected List<Point> locate(Scene scene, Axes axes, Theme theme) {
    List<Point> points = new ArrayList<>();
    for (Corner corner : corners(scene).list()) {
      Point point = pixel(scene, axes, corner);
      points.add(Zoom.isZoomed(scene) ? point : point.within(axes.area()));
    }
    return points;
  }

  /** A corner that would strand a wave or the paddle is put nearer to the bed. */
  @Override
  protected void add(Scene scene, double x, double z) {
    double bed = corners(scene).heightAt(x);
    for (double share : new double[] {1, 0.5, 0.25, 0}) {
      double height = share == 1 ? z : bed + share * (z - bed);
      Scenario next = built(corners(scene).add(new Corner(x, height)), false);
      if (next != null) {
        lab.edit(next);
        announcer.say(lab.wording().text("water.said.corner", length(height), length(x)));
        return;
      }
    }
  }

  @Override
  protected Drag grab(int index, Scene scene, Axes axes, Point start) {
    BedCorners before = corners(scene);
    Corner corner = before.list().get(index);
    Point held = pixel(scene, axes, corner).within(axes.area());
    return new Drag() {
      @Override
      public void move(Point point) {
        Point to =
            new Point(held.x() + point.x() - start.x(), held.y() + point.y() - start.y())
                .within(axes.area());
        Corner moved = new Corner(placeUnder(scene, axes, to.x()), heightUnder(axes, to.y()));
        Scenario next = built(before.move(index, moved), false);
        if (next != null) {
          dragEdit.edit(next);
        }
      }

      @Override
      public void end() {
        dragEdit.release();
      }
    };
  }

  @Override
  protected Drag pressBeside(Scene scene, Axes axes, Point start, Runnable onTap) {
    BedStroke stroke =
        new BedStroke(corners(scene), axes, scene.shift(scene.frame().time()), start);
    return new BedSketch(lab, dragEdit, scene, stroke, onTap);
  }

  @Override
  public String describe(int index) {
    Corner corner = Objects.requireNonNull(corners).list().get(index);
    return lab.wording()
        .text("water.corner", "" + (index + 1), length(corner.z()), length(corner.x()));
  }

  @Override
  public String keysId() {
    return "corner-keys";
  }

  @Override
  public void nudge(int index, Scene scene, Axes axes, double right, double up) {
    Corner corner = corners(scene).list().get(index);
    double x = right == 0 ? corner.x() : scene.problem().domain().x().inside(corner.x() + right);
    Scenario next = built(corners(scene).move(index, new Corner(x, corner.z() + up)), true);
    if (next != null) {
      lab.edit(next, "corner" + index);
    }
  }

  @Override
  public void remove(int index) {
    BedCorners current = Objects.requireNonNull(corners);
    select(-1);
    Scenario next = built(current.remove(index), true);
    if (next != null) {
      lab.edit(next);
      announcer.say(
          lab.wording()
              .text(
                  current.list().size() > 1
                      ? "water.said.cornerRemoved"
                      : "water.said.lastCorner"));
    }
  }

  @Override
  public void paint(Pane.Showing showing, @Nullable Point pointer) {
    paintDots(showing, pointer);
  }

  /**
   * The present scenario with the reshaped bed, or null if that would strand a wave or the paddle.
   * A refused key explains itself in a notice, except in an exhibit. A drag just stops short.
   */
  private @Nullable Scenario built(Scenario reshaped, boolean explains) {
    Scenario next = Edits.set(lab.scenario(), TankKeys.BOTTOM.key(), reshaped.get(TankKeys.BOTTOM));
    List<InputException> mistakes = new ArrayList<>(Setup.mistakes(next).values());
    // In a live run the starting wave has moved on, so the bed under its start may change.
    Scenario sound = mistakes.isEmpty() || lab.problem() == null ? next : lab.withKeptStart(next);
    if (sound == null && explains && !Exhibits.isOne(next)) {
      lab.notices().show("gesture", Notice.info(mistakes.get(0).reason()));
    } else {
      lab.notices().clear("gesture");
    }
    return sound != null && PaddleDepth.isKept(lab.scenario(), sound) ? sound : null;
  }

  private BedCorners corners(Scene scene) {
    List<Object> wanted = List.of(lab.scenario(), scene.problem().model());
    if (corners == null || !wanted.equals(cornersOf)) {
      cornersOf = wanted;
      Water water = WaterPlot.waterOf(scene);
      Problem problem = scene.problem();
      unit = scene.units().length();
      corners =
          new BedCorners(
              lab.scenario(),
              TankKeys.BOTTOM.key(),
              x -> water.bed().at(x, 0, problem.start()),
              problem.domain().x());
    }
    return corners;
  }

  private static Point pixel(Scene scene, Axes axes, Corner corner) {
    return new Point(
        axes.pixelX(corner.x() - scene.shift(scene.frame().time())), axes.pixelY(corner.z()));
  }

  private String length(double value) {
    return Units.after(Numbers.significant(value, 4), unit);
  }
}
