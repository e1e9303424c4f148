package solitonlab.ui.plot;

import java.util.List;
import java.util.function.Function;
import solitonlab.numerics.Interval;

/** Series on two axes, with a legend. */
public record LineChart(Scale x, Scale y, List<Series> series) implements Picture {
  /** A chart whose ranges hold all of its series. */
  public static LineChart fitted(
      String xTitle, boolean logX, String yTitle, boolean logY, List<Series> series) {
    return new LineChart(
        fit(xTitle, logX, series, Series::xs), fit(yTitle, logY, series, Series::ys), series);
  }

  public Axes axes(Theme theme, Box box) {
    return Axes.within(box, theme, x, y);
  }

  @Override
  public void paint(Painter painter, Theme theme, Box box) {
    paintWith(painter, theme, box, () -> {});
  }

  /** Paints the chart, with something more over its series and under its legend. */
  public void paintWith(Painter painter, Theme theme, Box box, Runnable more) {
    Axes axes = axes(theme, box);
    double titleEnd = axes.paint(painter, theme);
    painter.clipped(
        axes.area().grown(1.5 * theme.scale()),
        () -> series.forEach(each -> each.paint(painter, theme, axes)));
    more.run();
    Legend.paint(painter, theme, axes, titleEnd, series);
  }

  private static Scale fit(
      String title, boolean log, List<Series> all, Function<Series, double[]> values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Series series : all) {
      for (double value : values.apply(series)) {
        double place = log ? Math.log(value) : value;
        if (Double.isFinite(place)) {
          low = Math.min(low, place);
          high = Math.max(high, place);
        }
      }
    }
    if (low > high) {
      low = 0;
      high = 0;
    }
    double margin = high > low ? 0.05 * (high - low) : log || high == 0 ? 1 : Math.abs(high);
    return log
        ? Scale.log(title, new Interval(Math.exp(low - margin), Math.exp(high + margin)))
        : Scale.linear(title, new Interval(low - margin, high + margin));
  }
}
