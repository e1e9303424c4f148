package solitonlab.water;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Quantiles;
import solitonlab.numerics.RealFft;

/** The angular frequencies in a paddle's motion. Those of a weak, short wave hide in their mean. */
public final class PaddleSpectrum {
  private static final int SAMPLES = 4096;

  /** A line counts from this share of the strongest one on. */
  private static final double FAINTEST = 0.02;

  /** A peak is this many times as high as most lines within an octave of it. */
  private static final double PROMINENCE = 10;

  private static final double SURGE_BEATS = 20;

  private final double[] lines;
  private final double spacing;
  private double least;
  private double surge;

  /** The beat is the time in which a long wave travels one depth. */
  public PaddleSpectrum(@Nullable Paddle paddle, Interval times, double beat) {
    spacing = 2 * Math.PI / times.length();
    lines = new double[paddle == null || times.length() == 0 ? 0 : SAMPLES / 2];
    if (paddle == null || lines.length == 0) {
      return;
    }
    double[] heights = Forcing.sampled(paddle, times, SAMPLES);
    int window =
        (int) Math.max(1, Math.min(SAMPLES, SURGE_BEATS * beat / times.length() * SAMPLES));
    double sum = 0;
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
    Arrays.setAll(lines, k -> Elementary.hypot(parts[2 * k], parts[2 * k + 1]));
    least = Math.max(FAINTEST * Interval.spanning(lines).to(), 1e-9 * Math.abs(mean));
  }

  /** The greatest height that it keeps for long enough to make a current. */
  public double surge() {
    return surge;
  }

  /** The highest frequency that counts, or 0. */
  public double highest() {
    int k = lines.length - 1;
    while (k > 0 && lines[k] <= least) {
      k--;
    }
    return k > 0 ? k * spacing : 0;
  }

  /**
   * The highest frequency of a wave train, or 0. A jump or a pulse has every frequency, but no
   * peak.
   */
  public double highestPeak() {
    for (int k = lines.length - 2; k > 1; k--) {
      if (lines[k] > least && lines[k] >= lines[k - 1] && lines[k] >= lines[k + 1]) {
        double[] around = Arrays.copyOfRange(lines, k / 2, Math.min(lines.length, 2 * k));
        if (lines[k] > PROMINENCE * Quantiles.median(around)) {
          return k * spacing;
        }
      }
    }
    return 0;
  }

  private static double hann(int sample) {
    return (1 - Math.cos(2 * Math.PI * sample / SAMPLES)) / 2;
  }
}
