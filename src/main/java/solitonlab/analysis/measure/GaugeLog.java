package solitonlab.analysis.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Readout;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** The wave at some fixed places, frame after frame. */
public final class GaugeLog {
  private static final int MOST_GAUGES = 64;

  private final double[] places;
  private final double[] placesY;
  private final List<Double> times = new ArrayList<>();
  private final List<double[]> readings = new ArrayList<>();

  /** On a line. */
  public GaugeLog(Problem problem, double[] places) {
    this(problem, places, new double[0]);
  }

  /** Throws an {@link InputException} for places that the problem does not have. */
  public GaugeLog(Problem problem, double[] places, double[] placesY) {
    Side side = problem.domain().x();
    Side sideY = problem.domain().y();
    String range = Numbers.range(side.from(), side.to());
    if (sideY == null && (placesY.length > 0 || !areWithin(places, side))) {
      throw new InputException("gauges", Message.of("solve.gauges", "" + MOST_GAUGES, range));
    }
    if (sideY != null
        && !(placesY.length == places.length
            && areWithin(places, side)
            && areWithin(placesY, sideY))) {
      throw new InputException(
          "gauges",
          Message.of(
              "solve.gauges.plane",
              "" + MOST_GAUGES,
              range,
              Numbers.range(sideY.from(), sideY.to())));
    }
    this.places = places;
    this.placesY = placesY;
  }

  public boolean hasGauges() {
    return places.length > 0;
  }

  public void add(Problem problem, Frame frame) {
    times.add(frame.time());
    Readout readout = problem.model().readout();
    if (placesY.length == 0) {
      readings.add(readout.curve(frame, 0, 0).values(places));
    } else {
      double[] row = new double[places.length];
      Arrays.setAll(row, i -> readout.curve(frame, 0, placesY[i]).value(places[i]));
      readings.add(row);
    }
  }

  public double[] times() {
    double[] all = new double[times.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = times.get(i);
    }
    return all;
  }

  private static boolean areWithin(double[] places, Side side) {
    for (double place : places) {
      if (!(place >= side.from() && place <= side.to())) {
        return false;
      }
    }
    return places.length <= MOST_GAUGES;
  }

  /** By gauge and time. */
  public double[][] records() {
    double[][] records = new double[places.length][readings.size()];
    for (int i = 0; i < readings.size(); i++) {
      for (int gauge = 0; gauge < places.length; gauge++) {
        records[gauge][i] = readings.get(i)[gauge];
      }
    }
    return records;
  }
}
