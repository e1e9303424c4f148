package solitonlab.ui.tank;

import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.solitons.SolitonPlacement;
import solitonlab.ui.solitons.SolitonStyle;
import solitonlab.ui.tank.picture.WaterPlot;

/** The solitary waves that a tap makes in a tank. */
final class TankSolitons {
  static final SolitonStyle STYLE = new SolitonStyle(true, false, false, TankSolitons::nearest);

  /** In depths: a taller wave would break at once. */
  private static final double TALLEST = 0.7;

  /** As shares of the picture's height: the least that can be seen well, and the most that fits. */
  private static final double LEAST_SHARE = 0.04;

  private static final double MOST_SHARE = 0.45;
  private static final int PLACES = 200;

  private TankSolitons() {}

  /**
   * A hump as far above the level as the tap is from it, in the nearest water that can carry one.
   */
  private static Term nearest(SolitonPlacement placement, Term tapped) {
    Scene scene = placement.scene();
    double picture = placement.axes().y().lengthAt(0);
    double least = LEAST_SHARE * picture;
    double x = tapped.x();
    if (tallestAt(scene, x) < least) {
      double distance = Double.POSITIVE_INFINITY;
      for (double place : scene.problem().domain().x().cover(PLACES)) {
        if (tallestAt(scene, place) >= least && Math.abs(place - tapped.x()) < distance) {
          distance = Math.abs(place - tapped.x());
          x = Rounding.snapped(place, Rounding.step(scene.shownX()));
        }
      }
    }
    double wanted =
        Math.max(
            least,
            tapped.height() > 0
                ? tapped.height()
                : Math.min(-tapped.height(), MOST_SHARE * picture));
    double height = Math.min(wanted, tallestAt(scene, x));
    return height > 0 ? new Term(Numbers.parse(Numbers.significant(height, 3)), x, 0) : tapped;
  }

  private static double tallestAt(Scene scene, double x) {
    return -TALLEST * WaterPlot.waterOf(scene).bed().at(x, 0, scene.problem().start());
  }
}
