package solitonlab.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A cache for a costly function of whole numbers, called ticks, with cubics between them. */
public final class TickTable {
  private final DoubleUnaryOperator function;
  private final double[] numbers;
  private final double[] values;

  /** It keeps the values of this many ticks in a row, which must be a power of two. */
  public TickTable(DoubleUnaryOperator function, int kept) {
    this.function = function;
    numbers = new double[kept];
    values = new double[kept];
    Arrays.fill(numbers, Double.NaN);
  }

  public double at(double number) {
    int slot = (int) (number - numbers.length * Math.floor(number / numbers.length));
    if (numbers[slot] != number) {
      values[slot] = function.applyAsDouble(number);
      numbers[slot] = number;
    }
    return values[slot];
  }

  /** By the cubic through the four nearest ticks. */
  public double between(double place) {
    if (!Double.isFinite(place)) {
      return Double.NaN;
    }
    double number = Math.floor(place);
    double s = place - number;
    return s * (s - 1) * ((2 - s) * at(number - 1) + (s + 1) * at(number + 2)) / 6
        + (s + 1) * (s - 2) * ((s - 1) * at(number) - s * at(number + 1)) / 2;
  }
}
