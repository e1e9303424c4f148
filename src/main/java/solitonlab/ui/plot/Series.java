package solitonlab.ui.plot;

/**
 * Values to draw as a line or as points. A value that is not finite leaves a gap.
 *
 * @param name for the legend; empty to stay out of it
 * @param color an index into the theme's series, or {@link #INK}
 */
public record Series(String name, double[] xs, double[] ys, int color, Style style) {
  /** The colour of text, for a reference curve such as the exact solution. */
  public static final int INK = -1;

  /** How far, in pixels, a line may stray from its points. */
  public static final double TOLERANCE = 0.06;

  /** How a series is drawn. */
  public enum Style {
    /** A thick line, filled down to zero. Its values must all be finite. */
    WAVE,
    LINE,
    DASHED,
    POINTS,
    LINE_AND_POINTS
  }

  public void paint(Painter painter, Theme theme, Axes axes) {
    Path points = axes.path(xs, ys);
    Path line = points.thinned(TOLERANCE);
    if (style == Style.WAVE && xs.length > 0) {
      Box area = axes.area();
      double zero = Math.max(area.top(), Math.min(area.bottom(), axes.pixelY(0)));
      Path body = line.copy();
      body.to(axes.pixelX(xs[xs.length - 1]), zero).to(axes.pixelX(xs[0]), zero);
      double reach = Math.max(zero - area.top(), area.bottom() - zero);
      painter.fillFading(body, Colors.withOpacity(shade(theme), 0.7), zero, 0.8 * reach);
    }
    paintLine(painter, theme, line);
    paintPoints(painter, theme, points);
  }

  /** With a rim in the background's colour, which keeps it apart from a picture behind it. */
  public void paintOverPicture(Painter painter, Theme theme, Axes axes) {
    Path points = axes.path(xs, ys);
    int rim = Colors.withOpacity(theme.background(), 0.85);
    if (style == Style.POINTS) {
      painter.fill(points.dots(radius(theme) + theme.scale()), rim);
    } else {
      painter.stroke(points.thinned(TOLERANCE), theme.pen(rim, 4));
    }
    paint(painter, theme, axes);
  }

  private double radius(Theme theme) {
    return (xs.length > 60 ? 1.8 : 3.5) * theme.scale();
  }

  void paintLine(Painter painter, Theme theme, Path line) {
    if (style == Style.DASHED) {
      painter.stroke(line, theme.pen(shade(theme), 1.5).withDashes());
    } else if (style != Style.POINTS) {
      painter.stroke(line, theme.pen(shade(theme), style == Style.WAVE ? 3 : 2));
    }
  }

  void paintPoints(Painter painter, Theme theme, Path points) {
    if (style == Style.POINTS || style == Style.LINE_AND_POINTS) {

      painter.fill(points.dots(radius(theme)), shade(theme));
    }
  }

  private int shade(Theme theme) {
    return color == INK ? theme.ink() : theme.series(color);
  }
}
