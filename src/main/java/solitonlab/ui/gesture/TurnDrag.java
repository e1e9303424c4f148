package solitonlab.ui.gesture;

import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.Lab;

/** Turns and tilts a picture in three dimensions, by editing the link. */
public final class TurnDrag implements Drag {
  private static final double DEGREES_PER_PIXEL = 0.4;

  private final Lab lab;
  private final Point start;
  private final ViewSettings view;

  public TurnDrag(Lab lab, Point start) {
    this.lab = lab;
    this.start = start;
    view = new ViewSettings(lab.scenario());
  }

  /** Carries the picture's near edge rightwards and downwards by these angles. */
  public static void step(Lab lab, double rightwards, double downwards) {
    new TurnDrag(lab, new Point(0, 0)).look(rightwards, downwards);
  }

  @Override
  public void move(Point point) {
    look((point.x() - start.x()) * DEGREES_PER_PIXEL, (point.y() - start.y()) * DEGREES_PER_PIXEL);
  }

  private void look(double rightwards, double downwards) {
    double turn = ViewSettings.principalAngle(view.turn() - rightwards);
    double tilt =
        Math.max(
            ViewSettings.LEAST_TILT, Math.min(ViewSettings.MOST_TILT, view.tilt() + downwards));
    lab.setView(ViewKey.TURN.key(), Rounding.written(turn, 1));
    lab.setView(ViewKey.TILT.key(), Rounding.written(tilt, 1));
  }
}
