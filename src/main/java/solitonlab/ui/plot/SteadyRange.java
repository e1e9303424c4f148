package solitonlab.ui.plot;

import solitonlab.numerics.Interval;

/**
 * A range for an axis that holds changing data without fidgeting: it grows with room to spare,
 * shrinks only when the data have become small in it, and glides rather than jumps.
 */
public final class SteadyRange {
  private static final double HEADROOM = 0.22;
  private static final double FOOTROOM = 0.07;
  private static final double LEAST_FILL = 0.45;
  private static final double GLIDE_MILLIS = 90;

  private Interval target = new Interval(-1, 1);
  private Interval shown = target;
  private boolean fitted;

  /** Makes room for data that span this interval. */
  public void fit(Interval data) {
    if (!Double.isFinite(data.length())) {
      return;
    }
    double span = data.length() > 1e-9 * data.magnitude() ? data.length() : data.magnitude();
    if (span == 0) {
      return;
    }
    double slack = 0.03 * span;
    boolean holds = data.from() - slack >= target.from() && data.to() + slack <= target.to();
    if (!fitted || !holds || span < LEAST_FILL * target.length()) {
      double below = -data.from() > 0.5 * span ? HEADROOM / 2 : FOOTROOM;
      double above = span > data.length() ? 0.75 : HEADROOM;
      target = new Interval(data.from() - below * span, data.to() + above * span);
      shown = fitted ? shown : target;
      fitted = true;
    }
  }

  /** Forgets the past, so that the next data are fitted at once. */
  public void reset() {
    fitted = false;
  }

  /** Moves the shown range on by this much time, and says whether it changed. */
  public boolean glide(double millis) {
    if (shown.equals(target)) {
      return false;
    }
    double left = Math.exp(-millis / GLIDE_MILLIS);
    double from = left * (shown.from() - target.from());
    double to = left * (shown.to() - target.to());
    boolean arrived = Math.abs(from) + Math.abs(to) < 1e-3 * target.length();
    shown = arrived ? target : new Interval(target.from() + from, target.to() + to);
    return true;
  }

  public Interval shown() {
    return shown;
  }
}
