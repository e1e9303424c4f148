package solitonlab.solver;

import java.util.List;
import solitonlab.grid.Curve;
import solitonlab.model.Frame;
import solitonlab.model.Problem;

/**
 * Something that a run records at every step: the shown fields at some gauges, or the invariants.
 *
 * @param places x and y of each gauge in turn; none for the invariants
 */
public record Meter(List<Double> places) {
  public static final Meter INVARIANTS = new Meter(List.of());

  public boolean isGauges() {
    return !places.isEmpty();
  }

  /** Where a gauge's field is in a row. */
  public static int column(Problem problem, int gauge, int field) {
    return 1 + gauge * problem.shownCount() + field;
  }

  /** The time, and then each reading. */
  public double[] row(Problem problem, Frame frame) {
    double[] readings =
        isGauges() ? atGauges(problem, frame) : problem.model().invariants().values(frame);
    double[] row = new double[1 + readings.length];
    row[0] = frame.time();
    System.arraycopy(readings, 0, row, 1, readings.length);
    return row;
  }

  /** Whether a column's extremes must survive. Those of a gauge's lesser fields need not. */
  boolean watches(Problem problem, int column) {
    return !isGauges() || (column - 1) % problem.shownCount() < problem.waveCount();
  }

  private double[] atGauges(Problem problem, Frame frame) {
    int fields = problem.shownCount();
    double[] readings = new double[places.size() / 2 * fields];
    for (int field = 0; field < fields; field++) {
      Curve curve = null;
      for (int i = 0; i < places.size(); i += 2) {
        if (curve == null || !places.get(i + 1).equals(places.get(i - 1))) {
          curve = problem.model().readout().curve(frame, field, places.get(i + 1));
        }
        readings[i / 2 * fields + field] = curve.value(places.get(i));
      }
    }
    return readings;
  }
}
