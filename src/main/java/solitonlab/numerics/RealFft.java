package solitonlab.numerics;

import java.util.Arrays;

/**
 * The Fourier coefficients c_k = Σ x_n exp(-2πi kn / length) / length, k ≤ length / 2, of a batch
 * of real sequences. Sequence b has its term n at from + n · batch + b, and its coefficient k at to
 * + k · stride + 2b. An even length costs one complex transform of half that length.
 */
public final class RealFft {
  private final int length;
  private final int batch;
  private final int stride;
  private final Fft fft;
  private final double[] twiddles;
  private final double[] packed;
  private final double[] result;

  /** For one sequence. */
  public RealFft(int length) {
    this(length, 1, 2);
  }

  public RealFft(int length, int batch, int stride) {
    this.length = length;
    this.batch = batch;
    this.stride = stride;
    int complexLength = length % 2 == 0 ? length / 2 : length;
    fft = Fft.of(complexLength, batch);
    packed = new double[2 * complexLength * batch];
    result = new double[packed.length];
    twiddles = new double[2 * (length / 4 + 1)];
    for (int k = 0; k <= length / 4; k++) {
      twiddles[2 * k] = Math.cos(2 * Math.PI * k / length);
      twiddles[2 * k + 1] = -Math.sin(2 * Math.PI * k / length);
    }
  }

  public double[] coefficients(double[] values) {
    double[] spectrum = new double[(length / 2 + 1) * stride];
    forward(values, 0, spectrum, 0);
    return spectrum;
  }

  public double[] values(double[] spectrum) {
    double[] values = new double[length * batch];
    inverse(spectrum, 0, values, 0);
    return values;
  }

  public void forward(double[] values, int from, double[] spectrum, int to) {
    if (length % 2 == 1) {
      forwardOdd(values, from, spectrum, to);
      return;
    }
    int half = length / 2;
    int width = 2 * batch;
    fft.transform(pack(values, from), result);
    double[] z = result;
    // c_k = E + w^k O, with E and O the transforms of the even and the odd terms.
    double scale = 0.5 / length;
    for (int k = 0; 2 * k <= half; k++) {
      double cos = scale * twiddles[2 * k];
      double sin = scale * twiddles[2 * k + 1];
      int near = k * width;
      int far = k == 0 ? 0 : (half - k) * width;
      int low = to + k * stride;
      int high = to + (half - k) * stride;
      for (int b = 0; b < width; b += 2) {
        double nearRe = z[near + b];
        double nearIm = z[near + b + 1];
        double farRe = z[far + b];
        double farIm = z[far + b + 1];
        double evenRe = scale * (nearRe + farRe);
        double evenIm = scale * (nearIm - farIm);
        double oddRe = (nearIm + farIm) * cos - (farRe - nearRe) * sin;
        double oddIm = (nearIm + farIm) * sin + (farRe - nearRe) * cos;
        spectrum[low + b] = evenRe + oddRe;
        spectrum[low + b + 1] = evenIm + oddIm;
        spectrum[high + b] = evenRe - oddRe;
        spectrum[high + b + 1] = oddIm - evenIm;
      }
    }
  }

  public void inverse(double[] spectrum, int from, double[] values, int to) {
    if (length % 2 == 1) {
      inverseOdd(spectrum, from, values, to);
      return;
    }
    int half = length / 2;
    int width = 2 * batch;
    double[] z = packed;
    // Stored backwards, so that the forward transform is the inverse one.
    for (int b = 0; b < width; b += 2) {
      z[b] = spectrum[from + b] + spectrum[from + half * stride + b];
      z[b + 1] = spectrum[from + b] - spectrum[from + half * stride + b];
    }
    for (int k = 1; 2 * k <= half; k++) {
      double cos = twiddles[2 * k];
      double sin = twiddles[2 * k + 1];
      int near = k * width;
      int far = (half - k) * width;
      int low = from + k * stride;
      int high = from + (half - k) * stride;
      for (int b = 0; b < width; b += 2) {
        double lowRe = spectrum[low + b];
        double lowIm = spectrum[low + b + 1];
        double highRe = spectrum[high + b];
        double highIm = spectrum[high + b + 1];
        double oddRe = (lowRe - highRe) * cos + (lowIm + highIm) * sin;
        double oddIm = (lowIm + highIm) * cos - (lowRe - highRe) * sin;
        z[far + b] = (lowRe + highRe) - oddIm;
        z[far + b + 1] = oddRe + (lowIm - highIm);
        z[near + b] = (lowRe + highRe) + oddIm;
        z[near + b + 1] = oddRe - (lowIm - highIm);
      }
    }
    if (batch == 1 && to == 0) {
      fft.transform(z, values);
    } else {
      fft.transform(z, result);
      unpack(values, to);
    }
  }

  /**
   * Even terms as real parts and odd ones as imaginary parts. One sequence is in that form as it
   * is.
   */
  private double[] pack(double[] values, int from) {
    if (batch == 1 && from == 0) {
      return values;
    }
    double[] z = packed;
    for (int b = 0, shift = batch, width = 2 * shift; b < shift; b++) {
      for (int i = from + b, o = 2 * b; o < z.length; i += width, o += width) {
        z[o] = values[i];
        z[o + 1] = values[i + shift];
      }
    }
    return z;
  }

  private void unpack(double[] values, int to) {
    double[] z = result;
    for (int b = 0, shift = batch, width = 2 * shift; b < shift; b++) {
      for (int i = 2 * b, o = to + b; i < z.length; i += width, o += width) {
        values[o] = z[i];
        values[o + shift] = z[i + 1];
      }
    }
  }

  private void forwardOdd(double[] values, int from, double[] spectrum, int to) {
    for (int i = 0; i < length * batch; i++) {
      packed[2 * i] = values[from + i] / length;
      packed[2 * i + 1] = 0;
    }
    fft.transform(packed, result);
    for (int k = 0; 2 * k < length; k++) {
      System.arraycopy(result, 2 * k * batch, spectrum, to + k * stride, 2 * batch);
    }
  }

  /** x_n = Re Σ w_k conj(c_k) exp(-2πi kn / length), with w_0 = 1 and w_k = 2. */
  private void inverseOdd(double[] spectrum, int from, double[] values, int to) {
    Arrays.fill(packed, 0);
    for (int k = 0; 2 * k < length; k++) {
      double weight = k == 0 ? 1 : 2;
      for (int b = 0; b < 2 * batch; b += 2) {
        packed[2 * k * batch + b] = weight * spectrum[from + k * stride + b];
        packed[2 * k * batch + b + 1] = -weight * spectrum[from + k * stride + b + 1];
      }
    }
    fft.transform(packed, result);
    for (int i = 0; i < length * batch; i++) {
      values[to + i] = result[2 * i];
    }
  }
}
