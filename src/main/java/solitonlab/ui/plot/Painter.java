package solitonlab.ui.plot;

import java.util.function.ObjIntConsumer;

/** Something to draw on, in CSS pixels: the screen, a PNG or an SVG. */
public interface Painter {
  /** The anchor of text that starts at its x. */
  double START = 0;

  double MIDDLE = 0.5;
  double END = 1;

  /** Device pixels to a CSS pixel. */
  double density();

  void stroke(Path path, Pen pen);

  void fill(Path path, int color);

  /** Fills with a colour that is faint at one height and gains strength over a reach both ways. */
  void fillFading(Path path, int color, double faintY, double reach);

  /** Writes one line centred on y, with the share of it that the anchor gives left of x. */
  void text(String text, double x, double y, double anchor, Font font);

  double textWidth(String text, Font font);

  /** Stretches the raster over the box. */
  void image(Raster raster, Box box);

  void clipped(Box box, Runnable drawing);

  /**
   * Draws pieces 0 to count - 1 of a drawing that only ever grows. While the same owner is passed,
   * a painter may keep the pieces it has, and ask only for as many new ones as the budget allows.
   */
  default void growing(Object owner, int count, TimeBudget budget, ObjIntConsumer<Painter> piece) {
    for (int i = 0; i < count; i++) {
      piece.accept(this, i);
    }
  }

  /** Where to centre a thin line near this coordinate so that it covers whole device pixels. */
  default double crisp(double coordinate, Pen pen) {
    double half = Math.max(1, Math.floor(pen.width() * density() + 0.5)) / 2;
    return (Math.floor(coordinate * density() - half + 0.5) + half) / density();
  }
}
