package solitonlab.numerics;

/** The piecewise cubic through values and slopes at rising places, constant beyond them. */
public record HermiteTable(double[] places, double[] values, double[] slopes) {
  public double end() {
    return places[places.length - 1];
  }

  public double at(double x) {
    int low = Bisection.gapAt(places, x);
    int high = low + 1;
    double width = places[high] - places[low];
    double s = Math.max(0, Math.min(1, (x - places[low]) / width));
    double rise = values[high] - values[low];
    double bend = (1 - s) * (width * slopes[low] - rise) - s * (width * slopes[high] - rise);
    return values[low] + s * (rise + (1 - s) * bend);
  }
}
