package solitonlab.ui.share;

import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Font;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Theme;

/** Plots as they leave the page: under their title, at one size. */
record Figure(String title, Picture plots) implements Picture {
  /** The shape of a slide. */
  static final Box BOX = new Box(0, 0, 1280, 720);

  /** Type that is still legible when the figure is half a page wide. */
  static final double SCALE = 1.7;

  @Override
  public void paint(Painter painter, Theme theme, Box box) {
    double margin = theme.em() / 2;
    double heading = title.isEmpty() ? 0 : 2.2 * theme.em();
    Box inner = box.grown(-margin);
    if (!title.isEmpty()) {
      Font font = new Font(1.25 * theme.em(), theme.ink(), true);
      String shown = fitted(painter, font, inner.width());
      painter.text(shown, inner.middleX(), inner.top() + heading / 2, Painter.MIDDLE, font);
    }
    Box below =
        new Box(inner.left(), inner.top() + heading, inner.width(), inner.height() - heading);
    plots.paint(painter, theme, below);
  }

  private String fitted(Painter painter, Font font, double room) {
    String shown = title;
    int length = title.length();
    while (length > 0 && painter.textWidth(shown, font) > room) {
      length = length * 9 / 10;
      shown = title.substring(0, length) + "…";
    }
    return shown;
  }
}
