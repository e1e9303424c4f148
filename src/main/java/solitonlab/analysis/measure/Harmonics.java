package solitonlab.analysis.measure;

import solitonlab.numerics.Elementary;
import solitonlab.numerics.Polyline;

/** The size of a periodic part of the wave at one place. */
public final class Harmonics {
  private static final int SAMPLES = 240;

  private Harmonics() {}

  /**
   * The amplitude at harmonic times the frequency 1 / period, over the given number of periods at
   * the end of a record.
   */
  public static double amplitude(
      double[] times, double[] record, double period, int periods, int harmonic) {
    double cosine = 0;
    double sine = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double time = times[times.length - 1] - periods * period * i / SAMPLES;
      double height = Polyline.interpolate(times, record, time);
      cosine += height * Math.cos(2 * Math.PI * harmonic * time / period);
      sine += height * Math.sin(2 * Math.PI * harmonic * time / period);
    }
    return 2 * Elementary.hypot(cosine, sine) / SAMPLES;
  }
}
