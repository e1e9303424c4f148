package solitonlab.water;

import java.util.function.DoubleUnaryOperator;
import solitonlab.numerics.Interval;

/**
 * The size and pace of a motion that makes waves.
 *
 * @param frequency angular; 0 if nothing moves
 * @param peakTime when it is furthest from rest
 * @param rootMeanSquare of a paddle; else 0
 * @param trough how far a paddle falls below rest; else 0
 */
public record Forcing(
    double amplitude, double frequency, double peakTime, double rootMeanSquare, double trough) {

  /** However fast a motion is, following it may take no more steps in a run than this. */
  public static final int MOST_STEPS = 3000;

  public static final Forcing NONE = new Forcing(0, 0, 0);

  private static final int SAMPLES = 4099;

  public Forcing(double amplitude, double frequency, double peakTime) {
    this(amplitude, frequency, peakTime, 0, 0);
  }

  /** Of a paddle. The frequency is the root mean square of its spectrum's. */
  public static Forcing of(DoubleUnaryOperator motion, Interval times) {
    double[] values = sampled(motion, times, SAMPLES);
    double step = 1e-3 * times.length() / SAMPLES;
    double[] later = sampled(t -> motion.applyAsDouble(t + step), times, SAMPLES);
    double squares = 0;
    double rates = 0;
    for (int i = 0; i < SAMPLES; i++) {
      squares += values[i] * values[i];
      rates += (later[i] - values[i]) * (later[i] - values[i]);
    }
    double frequency = squares > 0 && step > 0 ? Math.sqrt(rates / squares) / step : 0;
    int peak = peakOf(values);
    return new Forcing(
        Math.abs(values[peak]),
        frequency,
        times.evenPlaces(SAMPLES)[peak],
        Math.sqrt(squares / SAMPLES),
        Math.max(0, -Interval.spanning(values).from()));
  }

  /** Of a point that may stay where it has moved to. Its frequency is 2 · top speed / amplitude. */
  public static Forcing ofDisplacement(DoubleUnaryOperator motion, Interval times) {

    double[] values = sampled(motion, times, SAMPLES);
    double rise = 0;
    for (int i = 1; i < SAMPLES; i++) {
      rise = Math.max(rise, Math.abs(values[i] - values[i - 1]));
    }
    int peak = peakOf(values);
    double amplitude = Math.abs(values[peak]);
    double frequency = rise > 0 ? 2 * rise * SAMPLES / times.length() / amplitude : 0;
    return new Forcing(amplitude, frequency, times.evenPlaces(SAMPLES)[peak]);
  }

  private static int peakOf(double[] values) {
    int peak = 0;
    for (int i = 0; i < values.length; i++) {
      peak = Math.abs(values[i]) > Math.abs(values[peak]) ? i : peak;
    }
    return peak;
  }

  /** At even times. A value that is no number counts as 0 here, and the run reports it. */
  public static double[] sampled(DoubleUnaryOperator motion, Interval times, int count) {
    double[] values = times.evenPlaces(count);
    for (int i = 0; i < count; i++) {
      double value = motion.applyAsDouble(values[i]);
      values[i] = Double.isFinite(value) ? value : 0;
    }
    return values;
  }
}
