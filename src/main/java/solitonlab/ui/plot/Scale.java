package solitonlab.ui.plot;

import solitonlab.numerics.Interval;

/** What one axis measures, and how values are spread along it. */
public record Scale(String title, Interval range, boolean logarithmic) {
  public static Scale linear(String title, Interval range) {
    return new Scale(title, range, false);
  }

  public static Scale log(String title, Interval range) {
    return new Scale(title, range, true);
  }

  /** How far along the axis a value lies: 0 at its start and 1 at its end. */
  public double share(double value) {
    return logarithmic
        ? Math.log(value / range.from()) / Math.log(range.to() / range.from())
        : (value - range.from()) / range.length();
  }

  public double value(double share) {
    return logarithmic
        ? range.from() * Math.pow(range.to() / range.from(), share)
        : range.from() + share * range.length();
  }

  /** Round values for an axis with room for about this many. */
  public Ticks ticks(double room) {
    return logarithmic ? Ticks.logarithmic(range, room) : Ticks.linear(range, room);
  }
}
