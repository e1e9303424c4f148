package solitonlab.ui.scene;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Units;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.Ticks;

/** A line between two points of the wave's picture, in the values of its axes. */
public record Ruler(double fromX, double fromY, double toX, double toY) {
  /** Null unless the view has one. */
  public static @Nullable Ruler of(ViewSettings view) {
    double[] ends = new double[4];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = view.number(ViewKey.RULER, i, Double.NaN);
    }
    return Double.isNaN(ends[3]) ? null : new Ruler(ends[0], ends[1], ends[2], ends[3]);
  }

  /** Level, across the middle of the picture. */
  public static Ruler across(Scene scene, Axes axes) {
    // A map may be zoomed in far from y = 0.
    int digits = scene.isMap() ? 5 : 2;
    Interval shown = axes.x().range();
    double level = Numbers.parse(Numbers.significant(axes.y().value(0.35), digits));
    double step = Ticks.roundStep(shown.length() / 10);
    double from = step * Math.ceil((shown.from() + shown.length() / 4) / step);
    return new Ruler(from, level, from + 3 * step, level);
  }

  /** With its first end, or else its second, at this point. */
  public Ruler moved(boolean first, double x, double y) {
    return first ? new Ruler(x, y, toX, toY) : new Ruler(fromX, fromY, x, y);
  }

  /** Along x or, on a map, from end to end. */
  public double distance(Scene scene) {
    return Elementary.hypot(toX - fromX, scene.isMap() ? toY - fromY : 0);
  }

  /** A map shows none. */
  public double rise(Scene scene) {
    return scene.isMap() ? 0 : Math.abs(toY - fromY);
  }

  /** As the link has it. */
  public String text() {
    return ViewSettings.listed(fromX, fromY, toX, toY);
  }

  public String reading(Scene scene) {
    if (scene.isMap()) {
      // The unit must not change as an end is dragged.
      EverydayUnit unit = EverydayUnit.of(scene.shownX().length() / 2, scene.units().length());
      return Units.after(unit.number(distance(scene), 3), unit.symbol());
    }
    String across =
        "↔ " + Units.after(Numbers.significant(distance(scene), 4), scene.units().length());
    String unit = scene.spec(0).unit();
    return rise(scene) == 0
        ? across
        : across + "   ↕ " + Units.after(Numbers.significant(rise(scene), 3), unit);
  }
}
