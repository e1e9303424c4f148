package solitonlab.ui.measure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.LineFit;
import solitonlab.numerics.Interval;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.text.Texts;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Series;

/** One column of the student's table against another, with the line that fits them best. */
record TableChart(List<Observation> rows, Quantity across, Quantity upward) {
  private static final int DIGITS = 3;

  /**
   * The usual columns, across and upward: of a basin's gauges, a harbour, a coast, a wave train.
   */
  private static final List<List<Quantity>> USUAL =
      List.of(
          List.of(Quantity.PLACE_Y, Quantity.HEIGHT),
          List.of(Quantity.BREAKWATER, Quantity.HEIGHT),
          List.of(Quantity.COST, Quantity.OVERTOPPED),
          List.of(Quantity.FREQUENCY_TIMES_WAVELENGTH, Quantity.SPEED));

  /** What to plot unless the link says: the first usual pair that suits the row, or a crest's. */
  static List<Quantity> usualColumns(Observation row) {
    for (List<Quantity> pair : USUAL) {
      if (Double.isFinite(row.get(pair.get(0)))) {
        return pair;
      }
    }
    return List.of(Quantity.HEIGHT, Quantity.SPEED);
  }

  /** Null until two rows differ in the level column. */
  @Nullable LineFit fit() {
    LineFit free = LineFit.through(values(across), values(upward));
    return free != null && isOfSines() ? LineFit.proportion(values(across), values(upward)) : free;
  }

  /** Waves that meet an edge head-on do not turn, so the sines' line goes through the origin. */
  private boolean isOfSines() {
    List<Quantity> sines = List.of(Quantity.SINE_INCIDENCE, Quantity.SINE_REFRACTION);
    return sines.contains(across) && sines.contains(upward);
  }

  /** Such as "speed = 2.00 × height + 0.01". */
  String formula(Texts texts) {
    LineFit line = fit();
    if (line == null) {
      return texts.get("measure.fit.none");
    }
    double resolution = Interval.spanning(values(upward)).magnitude() / 300;
    String offset =
        (line.intercept() < 0 ? " − " : " + ")
            + Decimals.toResolution(Math.abs(line.intercept()), resolution);
    return texts.get(upward.titleId())
        + " = "
        + Decimals.significant(line.slope(), DIGITS)
        + " × "
        + texts.get(across.titleId())
        + (isOfSines() ? "" : offset);
  }

  Picture picture(Texts texts, List<Series> theory) {
    double[] xs = values(across);
    List<Series> series = new ArrayList<>(theory);
    LineFit line = fit();
    if (line != null) {
      Interval range = Interval.spanning(xs);
      range = isOfSines() ? new Interval(0, range.to()) : range;
      series.add(
          new Series(
              "",
              new double[] {range.from(), range.to()},
              new double[] {line.at(range.from()), line.at(range.to())},
              1,
              Series.Style.LINE));
    }
    series.add(new Series("", xs, values(upward), 0, Series.Style.POINTS));
    boolean metric = Observation.areMetric(rows);
    return LineChart.fitted(
        across.title(texts, metric), false, upward.title(texts, metric), false, series);
  }

  /** The quantity's values in the rows that have both plotted quantities. */
  private double[] values(Quantity quantity) {
    List<Observation> whole = new ArrayList<>(rows);
    whole.removeIf(row -> !Double.isFinite(row.get(across) + row.get(upward)));
    double[] values = new double[whole.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = whole.get(i).get(quantity);
    }
    return values;
  }
}
