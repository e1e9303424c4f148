package solitonlab.analysis.measure;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;

/**
 * The length and speed of travelling waves, read off pictures of the surface. A crest or a trough
 * stands midway between its two crossings of the mean level, which are sharper than its summit. The
 * speed is how far they move from picture to picture, and uses neither length nor period.
 */
public record WaveTrain(double wavelength, double speed) {
  /**
   * The shares by which a train's length and speed may vary. The crossings of a standing wave vary
   * more in speed.
   */
  private static final double EVEN_LENGTH = 0.1;

  private static final double EVEN_SPEED = 0.6;

  /** The mean over some frames, of the wave nearest to x. Null if no even train passes there. */
  public static @Nullable WaveTrain of(List<Frame> frames, double x, SeaState sea) {
    double[] lengths = new double[frames.size()];
    double[] speeds = new double[frames.size()];
    int count = 0;
    double length = 0;
    double distance = 0;
    double duration = 0;
    double[] now = crossings(frames.get(0), sea);
    for (int i = 1; i < frames.size(); i++) {
      double[] before = now;
      now = crossings(frames.get(i), sea);
      if (before.length < 3 || now.length < 3) {
        continue;
      }
      int middle = Math.max(1, Math.min(before.length - 2, nearest(before, x)));
      int moved = nearest(now, before[middle]);
      // Otherwise the wave is leaving the tank.
      if (moved > 0 && moved < now.length - 1) {
        double gap = frames.get(i).time() - frames.get(i - 1).time();
        double shift = centre(now, moved) - centre(before, middle);
        lengths[count] = now[moved + 1] - now[moved - 1];
        speeds[count] = shift / gap;
        length += lengths[count++] * gap;
        distance += shift;
        duration += gap;
      }
    }
    return 2 * count > frames.size()
            && isEven(lengths, count, EVEN_LENGTH)
            && isEven(speeds, count, EVEN_SPEED)
        ? new WaveTrain(length / duration, Math.abs(distance) / duration)
        : null;
  }

  private static double[] crossings(Frame frame, SeaState sea) {
    return Crossings.of(
        frame.grid().x().nodes(), frame.fields()[0], sea.level(), sea.height() / 50);
  }

  /** Halfway between the crest and the trough on the two sides of a crossing. */
  private static double centre(double[] crossings, int middle) {
    return (crossings[middle - 1] + 2 * crossings[middle] + crossings[middle + 1]) / 4;
  }

  private static int nearest(double[] places, double x) {
    int best = 0;
    for (int i = 1; i < places.length; i++) {
      best = Math.abs(places[i] - x) < Math.abs(places[best] - x) ? i : best;
    }
    return best;
  }

  private static boolean isEven(double[] values, int count, double share) {
    Interval range = Interval.spanning(Arrays.copyOf(values, count));
    return range.length() < share * range.magnitude();
  }
}
