package solitonlab.numerics;

/** The numbers between two ends. */
public record Interval(double from, double to) {
  /** The least interval that holds all the values. A NaN among them makes both ends NaN. */
  public static Interval spanning(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      // Few values set a record, and a comparison is far cheaper than min and max.
      if (!(value >= low && value <= high)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    return new Interval(low, high);
  }

  public double length() {
    return to - from;
  }

  /** The largest absolute value in the interval. */
  public double magnitude() {
    return Math.max(Math.abs(from), Math.abs(to));
  }

  /** Its ends count. */
  public boolean contains(double value) {
    return from <= value && value <= to;
  }

  /** The value itself, or the end that it lies beyond. */
  public double nearest(double value) {
    return Math.max(from, Math.min(to, value));
  }

  /** The places from + i·length/count, for i below count. */
  public double[] evenPlaces(int count) {
    return evenPlaces(count, count);
  }

  /** The first so many of the places from + i·length/gaps. */
  public double[] evenPlaces(int gaps, int count) {
    double[] places = new double[count];
    for (int i = 0; i < count; i++) {
      places[i] = from + i * length() / gaps;
    }
    return places;
  }

  public Interval shifted(double by) {
    return new Interval(from + by, to + by);
  }

  /** The least interval that holds both. */
  public Interval union(Interval other) {
    return new Interval(Math.min(from, other.from), Math.max(to, other.to));
  }
}
