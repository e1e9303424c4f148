package solitonlab.scenario.data;

import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;

/**
 * A function through points at any spacing: a cubic on each gap, fourth-order accurate where the
 * data are smooth, and without overshoot at a jump or across a long gap.
 */
final class UnevenSamples implements Profile {
  /** Bends within this factor of each other are those of a smooth curve. */
  private static final double SMOOTH = 4;

  private final double[] places;
  private final double[] values;
  private final Side side;
  private final double[] slopes;

  /** The places rise. Between joined ends they span less than the side. */
  UnevenSamples(double[] places, double[] values, Side domain) {
    this.places = places;
    this.values = values;
    double end = domain.isPeriodic() ? places[0] + domain.length() : places[places.length - 1];
    this.side = new Side(places[0], end, domain.ends());
    this.slopes = new double[places.length];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = limited(i, quarticSlope(i));
    }
  }

  @Override
  public double at(double x, double y, double t) {
    double inside = x >= side.from() && x < side.to() ? x : side.inside(x);
    int low = 0;
    int high = places.length;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (places[middle] <= inside) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double gap = gap(low);
    double s = (inside - places[low]) / gap;
    double left = slopes[low] - secant(low);
    double right = slopes[high % places.length] - secant(low);
    return values[low] + s * gap * (secant(low) + (1 - s) * ((1 - s) * left - s * right));
  }

  /** Beyond ends that are not joined, the points go on level and at their mean spacing. */
  private double place(int index) {
    if (!side.isPeriodic()) {
      int nearest = side.index(index, places.length);
      return places[nearest]
          + (index - nearest) * (places.length > 1 ? side.length() / (places.length - 1) : 1);
    }
    int turns = Math.floorDiv(index, places.length);
    return places[index - turns * places.length] + turns * side.length();
  }

  private double value(int index) {
    return values[side.index(index, values.length)];
  }

  private double gap(int index) {
    return place(index + 1) - place(index);
  }

  private double secant(int index) {
    return (value(index + 1) - value(index)) / gap(index);
  }

  private double bend(int index) {
    return (secant(index) - secant(index - 1)) / (gap(index) + gap(index - 1));
  }

  /** The slope at a point of the polynomial through it and two neighbours on each side. */
  private double quarticSlope(int i) {
    double slope = 0;
    for (int j = i - 2; j <= i + 2; j++) {
      if (j != i) {
        double term = (value(j) - value(i)) / (place(j) - place(i));
        for (int k = i - 2; k <= i + 2; k++) {
          if (k != i && k != j) {
            term *= (place(i) - place(k)) / (place(j) - place(k));
          }
        }
        slope += term;
      }
    }
    return slope;
  }

  /**
   * Fritsch and Carlson's bound keeps the cubics monotone. It would flatten a smooth crest, so it
   * does not apply where the bends agree.
   */
  private double limited(int i, double slope) {
    Interval bends = Interval.spanning(new double[] {bend(i - 1), bend(i), bend(i + 1)});
    if (SMOOTH * Math.max(bends.from(), -bends.to()) > bends.magnitude()) {
      return slope;
    }
    double before = secant(i - 1);
    double after = secant(i);
    if (before * after <= 0 || slope * after <= 0) {
      return 0;
    }
    double bound = 3 * Math.min(Math.abs(before), Math.abs(after));
    return Math.max(-bound, Math.min(bound, slope));
  }
}
