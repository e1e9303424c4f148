package solitonlab.ui.scene;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.ColorBar;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.Ticks;

/**
 * The colours of a run's values. Their range has round ends, so it seldom changes as a run grows.
 */
public final class SteadyColors {
  /** Values may pass an end by this share of the range, so that rounding errors don't move it. */
  private static final double SLACK = 0.004;

  private @Nullable ColorBar bar;
  private boolean dark;

  public ColorMap follow(Scene scene, Theme theme) {
    Interval range = range(scene);
    if (bar == null || !range.equals(bar.colors().range()) || dark != theme.dark()) {
      dark = theme.dark();
      bar = new ColorBar(new ColorMap(range, dark));
    }
    return bar.colors();
  }

  /** Of the colours last followed. */
  public ColorBar bar() {
    return Objects.requireNonNull(bar);
  }

  /** A range with some length, even for a flat wave. */
  public static Interval widened(Interval data) {
    boolean flat = !(data.length() > 1e-9 * data.magnitude() && data.length() > 1e-290);
    return flat ? new Interval(data.from(), data.from() + Math.max(1, data.magnitude())) : data;
  }

  public static Interval range(Scene scene) {
    Interval data = widened(scene.measures().range(scene.field()));
    return new Interval(
        0 - roundedUp(-data.from(), data.length()), roundedUp(data.to(), data.length()));
  }

  /** An end near zero, such as that of faint ripples beside a soliton, moves in finer steps. */
  private static double roundedUp(double end, double length) {
    double coarse = Ticks.roundStep(length / 12);
    double step = Math.abs(end) < coarse ? coarse / 4 : coarse;
    return 0 + step * Math.ceil((end - SLACK * length) / step);
  }
}
