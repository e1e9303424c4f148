package solitonlab.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
  private static final int BATCH = 3;

  @ParameterizedTest
  @ValueSource(
      ints = {1, 2, 3, 4, 5, 6, 7, 8, 15, 16, 26, 37, 41, 48, 60, 64, 82, 104, 121, 127, 250, 256})
  void realTransformEqualsTheDefiningSumAndInverts(int length) {
    double[] values = new Random(length).doubles((long) length * BATCH, -1, 1).toArray();
    RealFft fft = new RealFft(length, BATCH, 2 * BATCH);
    double[] spectrum = fft.coefficients(values);
    for (int k = 0; k <= length / 2; k++) {
      for (int b = 0; b < BATCH; b++) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < length; n++) {
          re += values[n * BATCH + b] * Math.cos(2 * Math.PI * k * n / length) / length;
          im -= values[n * BATCH + b] * Math.sin(2 * Math.PI * k * n / length) / length;
        }
        assertEquals(re, spectrum[2 * (k * BATCH + b)], 1e-13);
        assertEquals(im, spectrum[2 * (k * BATCH + b) + 1], 1e-13);
      }
    }
    assertArrayEquals(values, fft.values(spectrum), 1e-13);
  }

  @Test
  void fastLengthsHaveOnlySmallFactors() {
    assertEquals(4, Fft.fastLength(1));
    assertEquals(108, Fft.fastLength(101));
    assertEquals(256, Fft.fastLength(256));
  }
}
