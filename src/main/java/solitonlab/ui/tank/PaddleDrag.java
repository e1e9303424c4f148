package solitonlab.ui.tank;

import solitonlab.model.Touch;
import solitonlab.tank.hand.TankTouches;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.state.Lab;

/** A hand on the paddle. Its motor rests meanwhile. */
record PaddleDrag(Lab lab, Scene scene, Axes axes, Point start) implements Drag {
  /** In heights of the picture: the longest stroke, which makes a wave that still fits in it. */
  private static final double LONGEST = 1.5;

  @Override
  public void move(Point point) {
    double longest = Math.min(LONGEST * axes.y().lengthAt(0), scene.shownX().length() / 5);
    double distance = axes.valueX(point.x()) - axes.valueX(start.x());
    lab.playback().playOn();
    lab.touch(
        TankTouches.stroke(
            Math.max(-longest / 3, Math.min(longest, distance)),
            FingerDrag.LAG * lab.playback().rate()));
  }

  @Override
  public void end() {
    lab.touch(Touch.LET_GO);
  }

  @Override
  public double scrollingSlant() {
    return 0.5;
  }
}
