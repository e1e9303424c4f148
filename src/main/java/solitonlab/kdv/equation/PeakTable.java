package solitonlab.kdv.equation;

import java.util.function.DoubleUnaryOperator;

/** The local maxima of a function, found by a scan that follows the intervals asked about. */
final class PeakTable {
  private static final int SAMPLES = 1024;
  private static final int NARROWINGS = 60;

  private final DoubleUnaryOperator function;
  private double from = Double.POSITIVE_INFINITY;
  private double to = Double.NEGATIVE_INFINITY;
  private final double[] places = new double[SAMPLES];
  private final double[] heights = new double[SAMPLES];
  private int count;

  PeakTable(DoubleUnaryOperator function) {
    this.function = function;
  }

  /** The highest local maximum in the interval, or 0. */
  double highestWithin(double low, double high) {
    if ((low < from || high > to) && Double.isFinite(high - low)) {
      scan(Math.min(low, from), Math.max(high, to));
    }
    double highest = 0;
    for (int i = 0; i < count; i++) {
      if (low <= places[i] && places[i] <= high) {
        highest = Math.max(highest, heights[i]);
      }
    }
    return highest;
  }

  private void scan(double low, double high) {
    from = low - (high - low) / 2;
    to = high + (high - low) / 2;
    count = 0;
    double spacing = (to - from) / SAMPLES;
    double before = function.applyAsDouble(from - spacing);
    double here = function.applyAsDouble(from);
    for (int i = 0; i <= SAMPLES; i++) {
      double place = from + i * spacing;
      double after = function.applyAsDouble(place + spacing);
      if (here > before && here >= after) {
        record(place, here, spacing);
      }
      before = here;
      here = after;
    }
  }

  /** Climbs from a sample in ever shorter strides. */
  private void record(double start, double startHeight, double spacing) {
    places[count] = start;
    heights[count] = startHeight;
    double stride = spacing;
    for (int i = 0; i < NARROWINGS; i++) {
      stride *= i % 2 == 0 ? -0.5 : -1;
      double height = function.applyAsDouble(places[count] + stride);
      if (height > heights[count]) {
        places[count] += stride;
        heights[count] = height;
      }
    }
    count++;
  }
}
