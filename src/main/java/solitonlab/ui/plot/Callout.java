package solitonlab.ui.plot;

import java.util.List;
import solitonlab.text.Strings;

/** A short label, of one line or a few, on a backing of its own, readable over anything. */
public final class Callout {
  private static final double LINE = 1.15;

  private Callout() {}

  /** The box of a label centred on a point, but pushed inside the bounds. */
  public static Box place(
      Painter painter, Theme theme, String text, double x, double y, Box bounds) {
    List<String> lines = Strings.split(text, '\n');
    double width = 0;
    for (String line : lines) {
      width = Math.max(width, painter.textWidth(line, theme.font(theme.ink())) + theme.em());
    }
    double height = (0.45 + LINE * lines.size()) * theme.em();
    double left = Math.max(bounds.left(), Math.min(bounds.right() - width, x - width / 2));
    double top = Math.max(bounds.top(), Math.min(bounds.bottom() - height, y - height / 2));
    return new Box(left, top, width, height);
  }

  public static void paint(Painter painter, Theme theme, String text, Box box) {
    Path outline = Path.rounded(box, 0.4 * theme.em());
    painter.fill(outline, Colors.withOpacity(theme.background(), 0.9));
    painter.stroke(outline, new Pen(Colors.withOpacity(theme.muted(), 0.4), 1, false));
    List<String> lines = Strings.split(text, '\n');
    for (int i = 0; i < lines.size(); i++) {
      double y = box.middleY() + (i - (lines.size() - 1) / 2.0) * LINE * theme.em();
      painter.text(lines.get(i), box.middleX(), y, Painter.MIDDLE, theme.font(theme.ink()));
    }
  }

  /** Draws the label centred on a point, but pushed inside the bounds. */
  public static void at(Painter painter, Theme theme, String text, double x, double y, Box bounds) {
    paint(painter, theme, text, place(painter, theme, text, x, y, bounds));
  }

  /** Draws the label above a point, or below it where there is no room above. */
  public static void near(
      Painter painter, Theme theme, String text, double x, double y, Box bounds) {
    double gap = 1.9 * theme.em();
    double middle = y - gap - 0.8 * theme.em() < bounds.top() ? y + gap : y - gap;
    at(painter, theme, text, x, middle, bounds);
  }
}
