package solitonlab.numerics;

import java.util.Arrays;

/** The transform of any length as a convolution, since 2kn = k² + n² - (k - n)². */
final class BluesteinFft implements Fft {
  private final int length;
  private final int batch;
  private final int padded;
  private final Fft inner;
  private final double[] chirp;
  private final double[] kernel;
  private final double[] signal;
  private final double[] spectrum;

  BluesteinFft(int length, int batch) {
    this.length = length;
    this.batch = batch;
    padded = Fft.fastLength(2 * length - 1);
    inner = new StockhamFft(padded, batch);
    signal = new double[2 * padded * batch];
    spectrum = new double[signal.length];
    chirp = new double[2 * length];
    double[] response = new double[2 * padded];
    for (int n = 0, square = 0; n < length; n++) {
      chirp[2 * n] = Math.cos(Math.PI * square / length);
      chirp[2 * n + 1] = -Math.sin(Math.PI * square / length);
      for (int at : new int[] {n, (padded - n) % padded}) {
        response[2 * at] = chirp[2 * n] / padded;
        response[2 * at + 1] = -chirp[2 * n + 1] / padded;
      }
      square = (square + 2 * n + 1) % (2 * length);
    }
    kernel = new double[response.length];
    new StockhamFft(padded, 1).transform(response, kernel);
  }

  @Override
  public void transform(double[] input, double[] output) {
    Arrays.fill(signal, 0);
    for (int n = 0; n < length; n++) {
      multiply(input, n, chirp, signal, n);
    }
    inner.transform(signal, spectrum);
    for (int k = 0; k < padded; k++) {
      multiply(spectrum, k, kernel, spectrum, k);
    }
    // A second forward transform is the inverse one, read backwards.
    inner.transform(spectrum, signal);
    for (int k = 0; k < length; k++) {
      multiply(signal, (padded - k) % padded, chirp, output, k);
    }
  }

  private void multiply(double[] source, int from, double[] factors, double[] target, int to) {
    for (int b = 0; b < batch; b++) {
      double re = source[2 * (from * batch + b)];
      double im = source[2 * (from * batch + b) + 1];
      target[2 * (to * batch + b)] = re * factors[2 * to] - im * factors[2 * to + 1];
      target[2 * (to * batch + b) + 1] = re * factors[2 * to + 1] + im * factors[2 * to];
    }
  }
}
