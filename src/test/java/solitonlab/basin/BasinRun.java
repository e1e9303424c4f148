package solitonlab.basin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import solitonlab.numerics.Polyline;
import solitonlab.worker.jobs.Jobs;
import solitonlab.worker.protocol.Solution;
import solitonlab.worker.protocol.SolveRequest;
import solitonlab.worker.protocol.TimedChange;

/** What solitonLab.solve gives for a basin, read between the cells' centres by straight lines. */
public record BasinRun(Solution solution) {
  public static BasinRun of(String link) {
    return of(link, Double.NaN);
  }

  /** With the extremes from a time on, unless that is NaN, and gauges at x, y, x, y, … */
  public static BasinRun of(String link, double since, double... gauges) {
    return changed(link, List.of(), since, gauges);
  }

  public static BasinRun changed(
      String link, List<TimedChange> changes, double since, double... gauges) {
    double[] xs = new double[gauges.length / 2];
    double[] ys = new double[xs.length];
    Arrays.setAll(xs, i -> gauges[2 * i]);
    Arrays.setAll(ys, i -> gauges[2 * i + 1]);
    double[] from = Double.isNaN(since) ? new double[0] : new double[] {since};
    return new BasinRun(
        Solution.read(
            Jobs.packets(new SolveRequest(link, -1, xs, ys, from, new double[0], false, changes))
                .get(0)));
  }

  public double[] get(String name) {
    return solution.arrays().get(name);
  }

  public double x(int cell) {
    return get("x")[cell % get("x").length];
  }

  public double y(int cell) {
    return get("y")[cell / get("x").length];
  }

  public double at(String name, double x, double y) {
    double[] xs = get("x");
    double[] column = new double[get("y").length];
    Arrays.setAll(
        column,
        row ->
            Polyline.interpolate(
                xs, Arrays.copyOfRange(get(name), row * xs.length, (row + 1) * xs.length), x));
    return Polyline.interpolate(get("y"), column, y);
  }

  /** From the lowest trough to the highest crest. */
  public double height(double x, double y) {
    return at("highest", x, y) - at("lowest", x, y);
  }

  /** The values of a function of x and y in the cells. */
  public double[] sampled(DoubleBinaryOperator function) {
    double[] values = new double[solution.nodes()];
    Arrays.setAll(values, cell -> function.applyAsDouble(x(cell), y(cell)));
    return values;
  }

  /** The sum of the gaps between the depth and an exact one, as a share of that one's sum. */
  public double misplaced(DoubleBinaryOperator depth) {
    double[] exact = sampled(depth);
    double gaps = 0;
    for (int cell = 0; cell < exact.length; cell++) {
      gaps += Math.abs(get("eta")[cell] - get("bottom")[cell] - exact[cell]);
    }
    return gaps / Arrays.stream(exact).sum();
  }

  /** The largest gap between a gauge's record and a function of time, from a time on. */
  public double gapAtGauge(int gauge, double from, DoubleUnaryOperator expected) {
    double gap = 0;
    for (int i = 0; i < get("times").length; i++) {
      double time = get("times")[i];
      gap =
          time < from
              ? 0
              : Math.max(gap, Math.abs(solution.gauges()[gauge][i] - expected.applyAsDouble(time)));
    }
    return gap;
  }

  public double volumeGain() {
    return solution.mass()[1] / solution.mass()[0] - 1;
  }

  public List<String> warnings() {
    return Jobs.warningIds(solution);
  }

  /** The place in a range at which a function is least, to a thousandth of the range. */
  public static double leastAt(double from, double to, DoubleUnaryOperator function) {
    return IntStream.rangeClosed(0, 1000)
        .mapToObj(i -> from + (to - from) * i / 1000)
        .min(Comparator.comparingDouble(function::applyAsDouble))
        .orElseThrow();
  }
}
