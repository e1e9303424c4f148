package solitonlab.ui.view;

import solitonlab.numerics.Interval;
import solitonlab.ui.plot.ColorBar;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.Theme;

/** The colours of a run's values, which change only when the run outgrows them, or ends. */
final class SteadyColors {
  private static final double HEADROOM = 0.15;

  private ColorMap map = new ColorMap(new Interval(0, 1), false);
  private ColorBar bar = new ColorBar(map);
  private boolean dark;

  ColorMap follow(Scene scene, Theme theme) {
    Interval data = widened(scene.measures().range(scene.field()));
    Interval held = map.range();
    double slack = 0.01 * data.length();
    boolean outgrown = data.from() < held.from() - slack || data.to() > held.to() + slack;
    boolean settled = scene.history().isComplete();
    boolean loose = settled ? !data.equals(held) : data.length() < 0.7 * held.length();
    if (outgrown || loose || dark != theme.dark()) {
      double room = settled ? 0 : HEADROOM * data.length();
      double below = data.from() < -slack ? room / 2 : 0;
      dark = theme.dark();
      map = new ColorMap(new Interval(data.from() - below, data.to() + room), dark);
      bar = new ColorBar(map);
    }
    return map;
  }

  ColorBar bar() {
    return bar;
  }

  /** A range with some length, even for a flat wave. */
  static Interval widened(Interval data) {
    boolean flat = !(data.length() > 1e-9 * data.magnitude() && data.length() > 1e-290);
    return flat ? new Interval(data.from(), data.from() + Math.max(1, data.magnitude())) : data;
  }
}
