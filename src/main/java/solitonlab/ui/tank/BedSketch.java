package solitonlab.ui.tank;

import solitonlab.grid.Side;
import solitonlab.model.Water;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.read.Setup;
import solitonlab.tank.read.TankKeys;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.DragEdit;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.state.Lab;
import solitonlab.ui.tank.picture.WaterPlot;

/**
 * A press beside the bed's corners: a drag reshapes the bed along the stroke. Where that would
 * strand a wave or the paddle, or bring a warning, the bed goes only part of the way.
 */
final class BedSketch implements Drag {
  /**
   * The shares of the way by which the bed follows the stroke, in the order tried. The first of
   * each pair holds under the paddle and the starting wave, and the second elsewhere.
   */
  private static final double[][] SHARES = {{1, 1}, {0.5, 1}, {0, 1}, {0, 0.5}, {0, 0.2}};

  /** The share of the tank that is the paddle's. */
  private static final double PADDLE = 0.1;

  private final Lab lab;
  private final DragEdit dragEdit;
  private final Scene scene;
  private final BedStroke stroke;
  private final Runnable onTap;
  private int attempt;
  private int warnings = -1;

  BedSketch(Lab lab, DragEdit dragEdit, Scene scene, BedStroke stroke, Runnable onTap) {
    this.lab = lab;
    this.dragEdit = dragEdit;
    this.scene = scene;
    this.stroke = stroke;
    this.onTap = onTap;
  }

  /** A share that has failed is not tried again, so that the bed does not flicker. */
  @Override
  public void move(Point point) {
    stroke.lineTo(point);
    if (warnings < 0) {
      warnings = warningsOf(lab.scenario());
    }
    for (int i = attempt; i < SHARES.length; i++) {
      double[] shares = SHARES[i];
      Scenario reshaped =
          stroke.applied(x -> shares[0] == shares[1] || !makesWaves(x) ? shares[1] : shares[0]);
      Scenario next =
          Edits.set(lab.scenario(), TankKeys.BOTTOM.key(), reshaped.get(TankKeys.BOTTOM));
      int found = warningsOf(next);
      if (found == Integer.MAX_VALUE && lab.problem() != null) {
        // In a live run the starting wave has moved on, so the bed under its start may change.
        next = lab.withKeptStart(next);
        found = next == null ? found : warningsOf(next);
      }
      if (next != null
          && found < Integer.MAX_VALUE
          && found <= warnings
          && PaddleDepth.isKept(lab.scenario(), next)) {
        attempt = i;
        dragEdit.edit(next);
        return;
      }
    }
  }

  @Override
  public void tap() {
    onTap.run();
  }

  @Override
  public void end() {
    dragEdit.release();
  }

  /** A bank is steep too, so only a swipe that is nearly upright scrolls. */
  @Override
  public double scrollingSlant() {
    return 0.3;
  }

  private boolean makesWaves(double x) {
    Water water = WaterPlot.waterOf(scene);
    Side side = scene.problem().domain().x();
    double surface =
        scene.problem().fields().get(0).initial().at(side.inside(x), 0, scene.problem().start());
    return (water.paddle() != null && x < side.from() + PADDLE * side.length())
        || Math.abs(surface - water.restLevel()) > water.amplitude() / 5;
  }

  /** A mistake counts for more than any number of warnings. */
  private static int warningsOf(Scenario scenario) {
    return Mistakes.orElse(
        Integer.MAX_VALUE,
        () -> {
          Setup setup = Setup.of(scenario);
          return setup.warnings().size() + (PaddleDepth.isTooShallow(setup.problem()) ? 1 : 0);
        });
  }
}
