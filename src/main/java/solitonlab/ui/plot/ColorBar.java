package solitonlab.ui.plot;

import solitonlab.model.FieldSpec;

/** The key to a colour map: a level bar, with its values above it. */
public final class ColorBar {
  private static final int SHADES = 128;

  private final ColorMap colors;
  private final Raster strip = new Raster(SHADES, 1);

  public ColorBar(ColorMap colors) {
    this.colors = colors;
    Scale scale = Scale.linear("", colors.range());
    for (int i = 0; i < SHADES; i++) {
      strip.set(i, 0, colors.color(scale.value((i + 0.5) / SHADES)));
    }
  }

  public ColorMap colors() {
    return colors;
  }

  /** Draws the bar in the strip above the area, at its right end. */
  public void paint(Painter painter, Theme theme, Box area, FieldSpec field) {
    paint(painter, theme, area, field.symbol(), field.unit());
  }

  public void paint(Painter painter, Theme theme, Box area, String quantity, String unit) {
    double em = theme.em();
    double width = Math.min(18 * em, 0.62 * area.width());
    Box bar = new Box(area.right() - width, area.top() - 0.85 * em, width, 0.55 * em);
    painter.image(strip, bar);
    painter.stroke(Path.around(bar), new Pen(theme.grid(), 1, false));
    Scale scale = Scale.everyday(quantity, unit, colors.range());
    Ticks ticks = scale.ticks(width / (2.6 * em));
    Font font = new Font(0.85 * em, theme.muted(), false);
    Path marks = new Path();
    for (Ticks.Tick tick : ticks.marks()) {
      double x = bar.left() + scale.share(tick.value()) * width;
      marks.segment(x, bar.top() - 0.15 * em, x, bar.top() + 0.15 * em);
      painter.text(tick.label(), x, bar.top() - 0.62 * em, Painter.MIDDLE, font);
    }
    painter.stroke(marks, new Pen(theme.muted(), 1, false));
    double titleY = bar.top() + 0.1 * em;
    painter.text(
        ticks.titled(scale.title()), bar.left() - em, titleY, Painter.END, theme.titleFont());
  }
}
