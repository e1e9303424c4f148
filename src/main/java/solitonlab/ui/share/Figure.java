package solitonlab.ui.share;

import java.util.function.Consumer;
import org.teavm.jso.file.Blob;
import solitonlab.scenario.exporting.Stamps;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.CanvasPainter;
import solitonlab.ui.plot.Font;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.SvgPainter;
import solitonlab.ui.plot.Theme;

/** Plots as they leave the page: under their title, at one size. */
public record Figure(String title, Picture plots) implements Picture {
  /** The shape of a slide. */
  static final Box BOX = new Box(0, 0, 1280, 720);

  /** Type that is still legible when the figure is half a page wide. */
  public static final double SCALE = 1.7;

  private static final double PNG_DENSITY = 2;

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

  /** The PNG holds the link in its metadata, as the SVG does. */
  public void toPng(Theme theme, String link, Consumer<Blob> then, Runnable failed) {
    Transfer.toPng(
        CanvasPainter.render(this, theme, BOX, PNG_DENSITY),
        png ->
            Transfer.read(
                png,
                bytes -> then.accept(Transfer.blob("image/png", Stamps.png(bytes, link))),
                failed));
  }

  public Blob toSvg(Theme theme, String link) {
    return Transfer.blob(
        "image/svg+xml", SvgPainter.document(this, theme, BOX, link, CanvasPainter::dataUrl));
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
