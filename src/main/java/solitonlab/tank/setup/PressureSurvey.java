package solitonlab.tank.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.water.Forcing;

/**
 * The scales of a pressure.
 *
 * @param forcing its largest range along the tank, since one that is the same everywhere moves
 *     nothing, and its pace
 * @param sharpestTime when its shape has the finest detail
 */
record PressureSurvey(Forcing forcing, double sharpestTime) {
  static final PressureSurvey NONE = new PressureSurvey(Forcing.NONE, 0);

  private static final int PLACES = 331;
  private static final int TIMES = 499;
  private static final double GOLDEN = 0.618_034;

  /** How large something has been at the most, and where and when. */
  private record Peak(double size, double x, double time) {}

  /** Each time is tried at other places, for narrow shapes. */
  static PressureSurvey of(SurfacePressure pressure, Side side, Interval span) {
    Evaluator evaluator = pressure.rate(0);
    List<Double> times = pressure.moves() ? timesFor(pressure, span) : List.of(span.from());
    int count = pressure.moves() ? PLACES : 12 * PLACES;
    double[][] arguments = new double[2][count];
    double[] places = arguments[0];
    double[] values = new double[count];
    Peak strongest = new Peak(0, side.from(), span.from());
    Peak sharpest = strongest;
    for (int i = 0; i < times.size(); i++) {
      double time = times.get(i);
      Arrays.fill(arguments[1], time);
      for (int k = 0; k < count; k++) {
        places[k] = side.from() + side.length() * (k + (i + 1) * GOLDEN % 1) / count;
      }
      evaluator.values(arguments, values);
      Interval range = Interval.spanning(values);
      if (!Double.isFinite(range.length())) {
        continue;
      }
      for (int k = 0; k < count; k++) {
        if (range.length() > strongest.size() && Math.abs(values[k]) == range.magnitude()) {
          strongest = new Peak(range.length(), places[k], time);
        }
        double bend = k < 2 ? 0 : Math.abs(values[k] - 2 * values[k - 1] + values[k - 2]);
        sharpest = bend > sharpest.size() ? new Peak(bend, places[k - 1], time) : sharpest;
      }
    }
    double pace =
        !pressure.moves()
            ? 0
            : Math.max(paceAt(pressure, strongest, span), paceAt(pressure, sharpest, span));
    return new PressureSurvey(
        new Forcing(strongest.size(), pace, strongest.time()), sharpest.time());
  }

  /** Even times, the landmarks, and one between each two of those. */
  private static List<Double> timesFor(SurfacePressure pressure, Interval span) {
    List<Double> times = new ArrayList<>();
    for (double time : span.evenPlaces(TIMES)) {
      times.add(time);
    }
    double before = span.from();
    for (double landmark : pressure.landmarks()) {
      if (landmark > span.from() && landmark <= span.to()) {
        times.add((before + landmark) / 2);
        times.add(landmark);
        before = landmark;
      }
    }
    return times;
  }

  private static double paceAt(SurfacePressure pressure, Peak peak, Interval span) {
    return Forcing.ofDisplacement(t -> pressure.at(peak.x(), t), span).frequency();
  }
}
