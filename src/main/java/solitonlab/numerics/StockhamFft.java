package solitonlab.numerics;

import java.util.ArrayList;
import java.util.List;

/** The self-sorting FFT: one pass for each factor of the length, with no reordering. */
final class StockhamFft implements Fft {
  private static final int LARGEST_RADIX = 37;

  private final FftPass[] passes;
  private final double[] scratch;

  StockhamFft(int length, int batch) {
    List<FftPass> list = new ArrayList<>();
    int stride = batch;
    for (int rest = length; rest > 1; ) {
      int radix = nextRadix(rest);
      rest /= radix;
      list.add(new FftPass(radix, rest, stride));
      stride *= radix;
    }
    passes = list.toArray(new FftPass[0]);
    scratch = new double[2 * length * batch];
  }

  static boolean suits(int length) {
    return withoutFactorsUpTo(length, LARGEST_RADIX) == 1;
  }

  static int withoutFactorsUpTo(int number, int largest) {
    int rest = number;
    for (int factor = 2; factor <= largest; factor++) {
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest;
  }

  /** Odd factors come first and then the 4s, so that a 2 or an 8 is left for the last pass. */
  private static int nextRadix(int length) {
    for (int radix = 3; radix <= LARGEST_RADIX; radix += 2) {
      if (length % radix == 0) {
        return radix;
      }
    }
    return length <= 8 ? length : 4;
  }

  @Override
  public void transform(double[] input, double[] output) {
    if (passes.length == 0) {
      System.arraycopy(input, 0, output, 0, scratch.length);
    }
    double[] from = input;
    for (int i = 0; i < passes.length; i++) {
      double[] to = (passes.length - i) % 2 == 1 ? output : scratch;
      passes[i].run(from, to);
      from = to;
    }
  }
}
