package solitonlab.ui.gesture;

import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Ticks;

/** Numbers that a gesture writes into a link: no more digits than a pointer can mean. */
public final class Rounding {
  /** A pointer tells apart about this many values along an axis. */
  private static final double STEPS = 250;

  private Rounding() {}

  /** The round step in which a pointer picks values from this range. */
  public static double step(Interval shown) {
    return Ticks.roundStep(shown.length() / STEPS);
  }

  /** The same about a value on an axis, which may be broken. */
  public static double step(Scale scale, double value) {
    return Ticks.roundStep(scale.lengthAt(value) / STEPS);
  }

  public static double snapped(double value, double step) {
    return Numbers.parse(written(value, step));
  }

  /** The multiple of the step that is nearest the value, without the noise of binary fractions. */
  public static String written(double value, double step) {
    double multiple = Elementary.round(value / step) * step;
    return Numbers.shortest(Numbers.parse(Numbers.scientific(multiple + 0.0, 12)));
  }
}
