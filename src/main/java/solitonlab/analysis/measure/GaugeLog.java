package solitonlab.analysis.measure;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** The wave at some fixed places, frame after frame. */
public final class GaugeLog {
  private static final int MOST_GAUGES = 64;

  private final double[] places;
  private final List<Double> times = new ArrayList<>();
  private final List<double[]> readings = new ArrayList<>();

  /** Throws an {@link InputException} for places that the problem does not have. */
  public GaugeLog(Problem problem, double[] places) {
    Side side = problem.domain().x();
    for (double x : places) {
      if (!(x >= side.from() && x <= side.to())
          || places.length > MOST_GAUGES
          || problem.domain().isPlane()) {
        String range = Numbers.range(side.from(), side.to());
        throw new InputException("gauges", Message.of("solve.gauges", "" + MOST_GAUGES, range));
      }
    }
    this.places = places;
  }

  public boolean hasGauges() {
    return places.length > 0;
  }

  public void add(Problem problem, Frame frame) {
    times.add(frame.time());
    readings.add(problem.model().readout().curve(frame, 0, 0).values(places));
  }

  public double[] times() {
    double[] all = new double[times.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = times.get(i);
    }
    return all;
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
