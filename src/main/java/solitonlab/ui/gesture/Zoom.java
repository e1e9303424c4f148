package solitonlab.ui.gesture;

import java.util.HashMap;
import java.util.Map;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.Lab;

/**
 * Zooms and pans by editing the link. The exact ranges are kept here, as the link's are rounded.
 */
public final class Zoom {
  public static final double STEP = 1.6;

  private final Lab lab;
  private final Map<ViewKey, Interval> exact = new HashMap<>();

  public Zoom(Lab lab) {
    this.lab = lab;
  }

  public static boolean isZoomed(Scene scene) {
    return !scene.shownX().equals(scene.problem().domain().x().range())
        || !scene.shownY().equals(scene.sideY().range());
  }

  /** Magnifies by a factor, and carries what was at one point of the plot to another. */
  void apply(Scene scene, Axes axes, Point from, Point to, double factor) {
    change(
        ViewKey.X,
        scene.problem().domain().x().range(),
        across(axes, from),
        across(axes, to),
        factor);
    if (scene.isMap() && axes.y().range().equals(scene.shownY())) {
      change(ViewKey.Y, scene.sideY().range(), upward(axes, from), upward(axes, to), factor);
    }
  }

  private static double across(Axes axes, Point point) {
    return axes.x().share(axes.valueX(point.x(), point.y()));
  }

  private static double upward(Axes axes, Point point) {
    return axes.y().share(axes.valueY(point.x(), point.y()));
  }

  public void reset() {
    lab.setView(ViewKey.X.key(), "");
    lab.setView(ViewKey.Y.key(), "");
  }

  /** The range magnified, with the value at one share of it moved to another, kept in the side. */
  static Interval moved(Interval shown, Interval side, double from, double to, double factor) {
    double least = side.length() / ViewSettings.MOST_ZOOM;
    double length = Math.max(least, shown.length() / factor);
    if (length > 0.999 * side.length()) {
      return side;
    }
    double start = shown.from() + from * shown.length() - to * length;
    start = Math.max(side.from(), Math.min(side.to() - length, start));
    return new Interval(start, start + length);
  }

  private void change(ViewKey key, Interval side, double from, double to, double factor) {
    Interval shown = new ViewSettings(lab.scenario()).shown(key, side);
    Interval kept = exact.get(key);
    boolean isCurrent = kept != null && written(kept, side).equals(lab.view(key.key()));
    Interval next =
        moved(
            kept != null && isCurrent && !shown.equals(side) ? kept : shown,
            side,
            from,
            to,
            factor);
    exact.put(key, next);
    lab.setView(key.key(), written(next, side));
  }

  private static String written(Interval range, Interval side) {
    double step = Math.pow(10, Decimals.exponent(range.length() / 1000));
    return range.equals(side)
        ? ""
        : Rounding.written(range.from(), step) + ":" + Rounding.written(range.to(), step);
  }
}
