package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;

/** Turns a survey's two coordinates on a map into the distance along its line. */
final class SurveyLine {
  /** On a sphere of the Earth's mean radius. */
  static final int METRES_IN_DEGREE = 111_195;

  /** A line that is longer than so many times the way between its ends has turned back. */
  private static final double MOST_WINDING = 2;

  private SurveyLine() {}

  /** Whether the second coordinate changes at all. */
  static boolean isAslant(List<Sample> samples, ToDoubleFunction<Row> north) {
    double[] values = new double[samples.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = north.applyAsDouble(samples.get(i).row());
    }
    return Interval.spanning(values).length() > 0;
  }

  /** Each sample's x becomes its distance from the first: in metres, if they are in degrees. */
  static List<Sample> along(List<Sample> samples, ToDoubleFunction<Row> north, boolean degrees) {
    List<Sample> walked = new ArrayList<>();
    Sample last = samples.get(0);
    double distance = 0;
    for (Sample sample : samples) {
      distance += between(last, sample, north, degrees);
      walked.add(new Sample(distance, sample.u(), sample.row()));
      last = sample;
    }
    if (!(distance <= MOST_WINDING * between(samples.get(0), last, north, degrees))) {
      throw Importer.refusal("import.error.map");
    }
    return walked;
  }

  private static double between(
      Sample one, Sample other, ToDoubleFunction<Row> north, boolean degrees) {
    double from = north.applyAsDouble(one.row());
    double to = north.applyAsDouble(other.row());
    if (!degrees) {
      return Elementary.hypot(other.x() - one.x(), to - from);
    }
    double haversine =
        haversine(to - from)
            + Math.cos(Math.toRadians(from))
                * Math.cos(Math.toRadians(to))
                * haversine(other.x() - one.x());
    return METRES_IN_DEGREE * Math.toDegrees(2 * Math.asin(Math.sqrt(haversine)));
  }

  private static double haversine(double degrees) {
    double sine = Math.sin(Math.toRadians(degrees) / 2);
    return sine * sine;
  }
}
