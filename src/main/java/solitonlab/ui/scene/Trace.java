package solitonlab.ui.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.solver.Meter;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.state.History;

/**
 * A meter's rows over the whole history: the recorded series and, where that does not reach, as for
 * a gauge that was just placed, readings of the frames.
 */
public final class Trace {
  private final FrameSeries<double[]> ofFrames = new FrameSeries<>();

  /** What a scenario's view needs to have recorded. */
  public static List<Meter> meters(Scenario scenario, Problem problem, Depiction depiction) {
    ViewSettings view = new ViewSettings(scenario);
    List<Meter> meters = new ArrayList<>();
    if (view.showsProbe() || (depiction.has(Depiction.Trait.GAUGES) && view.showsGauges())) {
      meters.add(Probe.meter(Probe.all(problem, depiction, view)));
    }
    if (view.text(ViewKey.TAB).equals("conserved")) {
      meters.add(Meter.INVARIANTS);
    }
    return meters;
  }

  /** The rows within these times, as far as the budget lasts. */
  public List<double[]> rows(
      History history, Meter meter, Problem problem, Interval times, TimeBudget budget) {
    List<double[]> recorded = history.series(meter);
    List<double[]> rows = new ArrayList<>(recorded);
    double from = recorded.isEmpty() ? Double.POSITIVE_INFINITY : recorded.get(0)[0];
    double to =
        recorded.isEmpty() ? Double.POSITIVE_INFINITY : recorded.get(recorded.size() - 1)[0];
    if (!history.isEmpty()
        && (from > Math.max(times.from(), history.first().time()) || to < history.last().time())) {
      // Invariants depend on the set-up, so a new one has all frames measured again.
      Object subject = meter.isGauges() ? meter : problem;
      ofFrames.update(history, budget, subject, frame -> meter.row(problem, frame));
      rows.clear();
      for (int i = 0; i < ofFrames.size() && ofFrames.time(i) < from; i++) {
        rows.add(ofFrames.get(i));
      }
      rows.addAll(recorded);
      for (int i = 0; i < ofFrames.size(); i++) {
        if (ofFrames.time(i) > to) {
          rows.add(ofFrames.get(i));
        }
      }
    }
    List<double[]> within = new ArrayList<>();
    for (double[] row : rows) {
      if (times.contains(row[0])) {
        within.add(row);
      }
    }
    return within;
  }

  /** The times around one in which the run was left alone, and so could keep its invariants. */
  public static Interval undisturbed(History history, double time) {
    double next = history.changes().next(time);
    return new Interval(
        history.changes().latest(time),
        Double.isFinite(next) ? next - 1e-9 * history.horizon() : next);
  }

  /** One column of some rows, as a line over time. */
  public static Series line(
      List<double[]> rows,
      int column,
      DoubleUnaryOperator drawn,
      String name,
      int color,
      Series.Style style) {
    double[] xs = new double[rows.size()];
    double[] ys = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = rows.get(i)[0];
      ys[i] = drawn.applyAsDouble(rows.get(i)[column]);
    }
    return new Series(name, xs, ys, color, style);
  }

  /** The index of the last row at or before a time, or 0. */
  public static int indexAt(List<double[]> rows, double time) {
    int index = 0;
    while (index + 1 < rows.size() && rows.get(index + 1)[0] <= time) {
      index++;
    }
    return index;
  }
}
