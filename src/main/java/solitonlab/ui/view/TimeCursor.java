package solitonlab.ui.view;

import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;

/** Marks the time on show in a plot over time. */
final class TimeCursor {
  private TimeCursor() {}

  static void paint(Painter painter, Theme theme, Path line) {
    painter.stroke(line, theme.pen(Colors.withOpacity(theme.background(), 0.6), 3.5));
    painter.stroke(line, theme.pen(theme.ink(), 1.25));
  }

  /** Draws a chart whose level axis is time, with the mark. */
  static Axes paintChart(Painter painter, Theme theme, Box box, LineChart chart, Scene scene) {
    chart.paint(painter, theme, box);
    Axes axes = chart.axes(theme, box);
    painter.stroke(axes.upright(scene.frame().time()), theme.pen(theme.muted(), 1));
    return axes;
  }
}
