package solitonlab.grid;

import java.util.function.DoubleUnaryOperator;

/** A function of one variable, given by values at the nodes of an axis. */
public interface Curve {
  double value(double x);

  double slope(double x);

  /** The curve of a function, with its slope taken over this distance to either side. */
  static Curve of(DoubleUnaryOperator function, double reach) {
    return new Curve() {
      @Override
      public double value(double x) {
        return function.applyAsDouble(x);
      }

      @Override
      public double slope(double x) {
        return (value(x + reach) - value(x - reach)) / (2 * reach);
      }
    };
  }

  default double[] values(double[] places) {
    double[] values = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      values[i] = value(places[i]);
    }
    return values;
  }

  /** The values at from + i·step, for i below count. */
  default double[] sample(double from, double step, int count) {
    double[] samples = new double[count];
    for (int i = 0; i < count; i++) {
      samples[i] = value(from + i * step);
    }
    return samples;
  }
}
