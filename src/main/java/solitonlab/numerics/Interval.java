package solitonlab.numerics;

/** The numbers between two ends; as a domain, one period. */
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

  /** The places from + i·length/count, which fill one period. */
  public double[] evenPlaces(int count) {
    double[] places = new double[count];
    for (int i = 0; i < count; i++) {
      places[i] = from + i * length() / count;
    }
    return places;
  }

  /** The periodic image of x in [from, to). */
  public double wrap(double x) {
    return x - length() * Math.floor((x - from) / length());
  }

  /** The periodic image of a displacement that is nearest to zero. */
  public double shortest(double displacement) {
    return displacement - length() * Math.floor(displacement / length() + 0.5);
  }
}
