package solitonlab.analysis.measure;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Polyline;
import solitonlab.numerics.Quantiles;
import solitonlab.numerics.RealFft;

/** The surface at one place over time, cut into waves where it crosses its mean level. */
public final class WaveRecord {
  /** In standard deviations: how far past the level the surface must go to have crossed it. */
  private static final double MARGIN = 0.1;

  /** Steady waves differ by no more than these shares, over two periods. */
  private static final double STEADY_HEIGHT = 0.02;

  private static final double STEADY_PERIOD = 0.005;

  /** Waves that differ by up to this many times those shares are regular, though not steady. */
  private static final double LENIENCE = 3;

  /**
   * A sea is irregular if it has at least LEAST_WAVES waves, and most differ in height from the one
   * before by the share IRREGULAR of the significant height.
   */
  private static final int LEAST_WAVES = 6;

  private static final double IRREGULAR = 0.06;

  /**
   * Up to MOST_CRESTS crests make one period, if the surface repeats to within the share REPEATING
   * of their height.
   */
  private static final int MOST_CRESTS = 3;

  private static final double REPEATING = 0.04;

  /** With fewer readings to a period, crests are missed. */
  private static final int LEAST_READINGS = 6;

  private static final int SPECTRUM_SAMPLES = 4096;

  /**
   * The record is padded with zeros to this many times its length, so that the peaks of its
   * spectrum are smooth.
   */
  private static final int PADDING = 4;

  private final double[] times;
  private final double[] heights;
  private final double level;
  private final double deviation;

  /** Wave i lasts from crossing i to crossing i + 2, so that each overlaps the next by half. */
  private final double[] crossings;

  /** Amplitudes by frequency: a steady sine makes a peak as high as its own amplitude. */
  public record Frequencies(double[] hertz, double[] amplitudes) {}

  public WaveRecord(double[] times, double[] heights) {
    this.times = times;
    this.heights = heights;
    level = mean(height -> height);
    deviation = Math.sqrt(mean(height -> (height - level) * (height - level)));
    crossings = Crossings.of(times, heights, level, MARGIN * deviation);
  }

  /** The part from a time on. */
  public WaveRecord since(double time) {
    int first = indexAfter(time);
    return new WaveRecord(
        Arrays.copyOfRange(times, first, times.length),
        Arrays.copyOfRange(heights, first, times.length));
  }

  /** The period of the latest whole wave; NaN if there is none. */
  public double lastPeriod() {
    return crossings.length < 3 ? Double.NaN : period(crossings.length - 3);
  }

  /** Null unless the waves are regular, or have been irregular for some time. */
  public @Nullable SeaState state() {
    int last = crossings.length - 3;
    if (last < 2) {
      return null;
    }
    double end = times[times.length - 1];
    double period = (crossings[last + 2] - crossings[last - 2]) / 2;
    if (times.length - indexAfter(end - period) < LEAST_READINGS) {
      return null;
    }
    if (isIrregular()) {
      return uneven();
    }
    double height = height(last);
    // The wave that is under way must be neither of another height nor late.
    double unrest = Math.abs(range(end - period, end) / height - 1) / STEADY_HEIGHT;
    for (int wave = last - 2; wave <= last; wave++) {
      unrest = Math.max(unrest, Math.abs(height(wave) / height - 1) / STEADY_HEIGHT);
      unrest = Math.max(unrest, Math.abs(period(wave) / period - 1) / STEADY_PERIOD);
    }
    double mean = since(crossings[last]).until(crossings[last + 2]).level;
    return unrest < LENIENCE && end - crossings[last + 2] < period
        ? new SeaState(height, period, mean, 1, unrest < 1)
        : null;
  }

  /** From the first wave on, through a Hann window. Null until there are three waves. */
  public @Nullable Frequencies frequencies() {
    if (crossings.length < 7) {
      return null;
    }
    double length = times[times.length - 1] - crossings[0];
    double[] samples = new double[PADDING * SPECTRUM_SAMPLES];
    for (int i = 0; i < SPECTRUM_SAMPLES; i++) {
      double share = (double) i / SPECTRUM_SAMPLES;
      double height = Polyline.interpolate(times, heights, crossings[0] + share * length);
      samples[i] = (height - level) * (1 - Math.cos(2 * Math.PI * share));
    }
    double[] modes = new RealFft(samples.length).coefficients(samples);
    // Up to eight times the mean frequency.
    double[] amplitudes = new double[Math.min(modes.length / 2, 4 * PADDING * crossings.length)];
    for (int k = 0; k < amplitudes.length; k++) {
      amplitudes[k] = 2 * PADDING * Elementary.hypot(modes[2 * k], modes[2 * k + 1]);
    }
    return new Frequencies(
        new Interval(0, 1 / length).evenPlaces(PADDING, amplitudes.length), amplitudes);
  }

  private WaveRecord until(double time) {
    int count = indexAfter(time);
    return new WaveRecord(Arrays.copyOf(times, count), Arrays.copyOf(heights, count));
  }

  /** Crests that differ may still repeat, as a wave and its harmonics do behind a bar. */
  private SeaState uneven() {
    int last = crossings.length - 1;
    for (int crests = 2; crests <= MOST_CRESTS; crests++) {
      double period = crossings[last] - crossings[last - 2 * crests];
      double from = times[times.length - 1] - period;
      double height = range(from, from + period);
      if (changeOver(period, from - period) < REPEATING * height) {
        return new SeaState(height, period, since(from).level, crests, false);
      }
    }
    int waves = last / 2;
    return new SeaState(
        4 * deviation, (crossings[2 * waves] - crossings[0]) / waves, level, 0, false);
  }

  /** The most by which the surface, from a time on, differs from that of a period earlier. */
  private double changeOver(double period, double from) {
    double most = 0;
    for (int i = indexAfter(from); i < times.length; i++) {
      double earlier = Polyline.interpolate(times, heights, times[i] - period);
      most = Math.max(most, Math.abs(heights[i] - earlier));
    }
    return most;
  }

  private boolean isIrregular() {
    double[] changes = new double[crossings.length - 4];
    for (int wave = 0; wave < changes.length; wave++) {
      changes[wave] = Math.abs(height(wave + 2) - height(wave)) / (4 * deviation);
    }
    return crossings.length > 2 * LEAST_WAVES && Quantiles.median(changes) > IRREGULAR;
  }

  private double period(int wave) {
    return crossings[wave + 2] - crossings[wave];
  }

  private double height(int wave) {
    return range(crossings[wave], crossings[wave + 2]);
  }

  private double range(double from, double to) {
    return extreme(from, to, 1) + extreme(from, to, -1);
  }

  /** The most of sign · height: the top of the parabola through the three readings round it. */
  private double extreme(double from, double to, int sign) {
    int top = Math.min(indexAfter(from), times.length - 1);
    for (int i = top; i < times.length && times[i] <= to; i++) {
      top = sign * heights[i] > sign * heights[top] ? i : top;
    }
    if (top == 0 || top == times.length - 1) {
      return sign * heights[top];
    }
    double before = times[top] - times[top - 1];
    double rise = sign * (heights[top] - heights[top - 1]) / before;
    double fall = sign * (heights[top + 1] - heights[top]) / (times[top + 1] - times[top]);
    double bend = (fall - rise) / (times[top + 1] - times[top - 1]);
    double slope = rise + bend * before;
    return sign * heights[top] - (rise > 0 && fall < 0 ? slope * slope / (4 * bend) : 0);
  }

  private int indexAfter(double time) {
    int found = Arrays.binarySearch(times, time);
    return found < 0 ? -found - 1 : found;
  }

  /** Over time, by the trapezium rule. */
  private double mean(DoubleUnaryOperator ofHeight) {
    double sum = 0;
    for (int i = 1; i < times.length; i++) {
      sum +=
          (ofHeight.applyAsDouble(heights[i - 1]) + ofHeight.applyAsDouble(heights[i]))
              * (times[i] - times[i - 1])
              / (2 * (times[times.length - 1] - times[0]));
    }
    return sum;
  }
}
