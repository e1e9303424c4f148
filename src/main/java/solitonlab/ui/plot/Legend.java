package solitonlab.ui.plot;

import java.util.ArrayList;
import java.util.List;

/** The names of series, above the area's right end. What does not fit there wraps into the area. */
public final class Legend {
  private Legend() {}

  /** The first row starts no further left than titleEnd. */
  public static void paint(
      Painter painter, Theme theme, Axes axes, double titleEnd, List<Series> all) {
    double em = theme.em();
    Font font = theme.font(theme.ink());
    double y = axes.headY(theme);
    double room = axes.area().right() - titleEnd;
    List<Series> row = new ArrayList<>();
    double used = 0;
    for (Series series : all) {
      if (series.name().isEmpty()) {
        continue;
      }
      double width = painter.textWidth(series.name(), font) + 2.7 * em;
      if (used + width > room) {
        paintRow(painter, theme, row, axes.area().right() - used, y);
        row.clear();
        used = 0;
        y = Math.max(y + 1.4 * em, axes.area().top() + 0.8 * em);
        room = axes.area().width();
      }
      row.add(series);
      used += width;
    }
    paintRow(painter, theme, row, axes.area().right() - used, y);
  }

  private static void paintRow(
      Painter painter, Theme theme, List<Series> row, double left, double y) {
    double em = theme.em();
    Font font = theme.font(theme.ink());
    double x = left;
    for (Series series : row) {
      double width = painter.textWidth(series.name(), font) + 2.7 * em;
      Box backing = new Box(x + 0.7 * em, y - 0.7 * em, width - 0.7 * em, 1.4 * em);
      painter.fill(Path.around(backing), Colors.withOpacity(theme.background(), 0.75));
      series.paintLine(painter, theme, Path.line(x + 0.9 * em, y, x + 2.3 * em, y));
      series.paintPoints(painter, theme, new Path().to(x + 1.6 * em, y));
      painter.text(series.name(), x + 2.7 * em, y, Painter.START, font);
      x += width;
    }
  }
}
