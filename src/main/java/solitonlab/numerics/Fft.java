package solitonlab.numerics;

/**
 * The discrete Fourier transform X_k = Σ x_n exp(-2πi kn / length), for a batch of sequences at
 * once. Sequence b has its term n at 2 (n · batch + b), the real part and then the imaginary one.
 */
public interface Fft {
  /** Leaves the input as it is; the two arrays must differ. */
  void transform(double[] input, double[] output);

  static Fft of(int length, int batch) {
    return StockhamFft.suits(length)
        ? new StockhamFft(length, batch)
        : new BluesteinFft(length, batch);
  }

  /** The least multiple of 4, at or above the length, with no prime factor but 2, 3 and 5. */
  static int fastLength(int atLeast) {
    for (int length = (Math.max(atLeast, 1) + 3) / 4 * 4; ; length += 4) {
      if (StockhamFft.withoutFactorsUpTo(length, 5) == 1) {
        return length;
      }
    }
  }
}
