package solitonlab.water;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Quantiles;
import solitonlab.numerics.RealFft;

/**
 * What the mean frequency of a paddle's motion hides, such as a weak, short wave. Frequencies are
 * angular.
 *
 * @param highest the highest frequency that is strong enough to count, or 0
 * @param highestPeak the highest frequency of a wave train, or 0. A jump or a pulse has every
 *     frequency, but no peak
 * @param surge the greatest height that the paddle keeps for long enough to make a current
 */
public record PaddleSpectrum(double highest, double highestPeak, double surge) {
  private static final int SAMPLES = 4096;

  /** A line counts from this share of the strongest one on. */
  private static final double FAINTEST = 0.02;

  /** A peak is this many times as high as most lines within an octave of it. */
  private static final double PROMINENCE = 10;

  /** A surge is the mean height over so many of {@link Physics#beat}. */
  private static final double SURGE_BEATS = 20;

  public static PaddleSpectrum of(@Nullable Paddle paddle, Interval times, double beat) {
    if (paddle == null || times.length() == 0) {
      return new PaddleSpectrum(0, 0, 0);
    }
    double[] heights = Forcing.sampled(paddle, times, SAMPLES);
    int window =
        (int) Math.max(1, Math.min(SAMPLES, SURGE_BEATS * beat / times.length() * SAMPLES));
    double sum = 0;
    double surge = 0;
    for (int i = 0; i < SAMPLES; i++) {
      sum += heights[i] - (i < window ? 0 : heights[i - window]);
      surge = Math.max(surge, Math.abs(sum) / window);
    }
    double mean = 0;
    for (int i = 0; i < SAMPLES; i++) {
      mean += hann(i) * heights[i] * 2 / SAMPLES;
    }
    for (int i = 0; i < SAMPLES; i++) {
      heights[i] = hann(i) * (heights[i] - mean);
    }
    double[] parts = new RealFft(SAMPLES).coefficients(heights);
    double[] lines = new double[SAMPLES / 2];
    Arrays.setAll(lines, k -> Elementary.hypot(parts[2 * k], parts[2 * k + 1]));
    double least = Math.max(FAINTEST * Interval.spanning(lines).to(), 1e-9 * Math.abs(mean));
    double spacing = 2 * Math.PI / times.length();
    return new PaddleSpectrum(
        lastLine(lines, least) * spacing, lastPeak(lines, least) * spacing, surge);
  }

  private static int lastLine(double[] lines, double least) {
    int k = lines.length - 1;
    while (k > 0 && lines[k] <= least) {
      k--;
    }
    return k;
  }

  private static int lastPeak(double[] lines, double least) {
    for (int k = lines.length - 2; k > 1; k--) {
      if (lines[k] > least && lines[k] >= lines[k - 1] && lines[k] >= lines[k + 1]) {
        double[] around = Arrays.copyOfRange(lines, k / 2, Math.min(lines.length, 2 * k));
        if (lines[k] > PROMINENCE * Quantiles.median(around)) {
          return k;
        }
      }
    }
    return 0;
  }

  private static double hann(int sample) {
    return (1 - Math.cos(2 * Math.PI * sample / SAMPLES)) / 2;
  }
}
