package solitonlab.solver;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Frame;
import solitonlab.model.Problem;

/**
 * A {@link Meter}'s rows, thinned so that their extremes survive: of each short stretch of time,
 * only the rows stay in which a reading is largest or least.
 */
public final class SeriesLog {
  private static final int STRETCHES_PER_SPAN = 2400;

  private final Meter meter;
  private final double stretch;
  private final List<double[]> kept = new ArrayList<>();

  /** The open stretch's rows with the least and the largest of each column, and its latest row. */
  private final List<double[]> extremes = new ArrayList<>();

  private double[] latest = {};
  private double stretchEnd;

  public SeriesLog(Meter meter, double horizon) {
    this.meter = meter;
    stretch = horizon / STRETCHES_PER_SPAN;
  }

  public Meter meter() {
    return meter;
  }

  /** Each step's frame, in order of time. */
  public void add(Problem problem, Frame frame) {
    double[] row = meter.row(problem, frame);
    if (frame.time() >= stretchEnd || row.length != latest.length) {
      closeStretch();
    }
    stretchEnd = extremes.isEmpty() ? frame.time() + stretch : stretchEnd;
    latest = row;
    int place = 0;
    for (int column = 1; column < row.length; column++) {
      for (int sign = -1; sign <= 1 && meter.watches(problem, column); sign += 2, place++) {
        if (place == extremes.size()) {
          extremes.add(row);
        } else if (sign * row[column] > sign * extremes.get(place)[column]) {
          extremes.set(place, row);
        }
      }
    }
  }

  /** The rows since the last call. The latest is always one of them. */
  public double[][] drain() {
    if (!extremes.isEmpty()) {
      extremes.add(latest);
    }
    closeStretch();
    double[][] rows = kept.toArray(new double[0][]);
    kept.clear();
    return rows;
  }

  private void closeStretch() {
    extremes.sort((one, other) -> Double.compare(one[0], other[0]));
    for (double[] row : extremes) {
      if (kept.isEmpty() || row[0] > kept.get(kept.size() - 1)[0]) {
        kept.add(row);
      }
    }
    extremes.clear();
  }
}
