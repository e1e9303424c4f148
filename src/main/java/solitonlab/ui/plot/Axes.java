package solitonlab.ui.plot;

import org.jspecify.annotations.Nullable;

/**
 * Two scales laid over an area of the picture. Margins depend on the theme alone, so that axes
 * stand still and stacked plots line up. The strip above the area holds the upright axis's title on
 * the left, and a legend or colour bar on the right.
 *
 * @param tilt the camera of a map that is seen at a slant, or null. Only the paths and the methods
 *     that take both coordinates of a point allow for it
 */
public record Axes(Box area, Scale x, Scale y, @Nullable Perspective tilt) {
  /** A title this short sits beside the axis's end and needs no line of its own. */
  private static final int SHORT_TITLE = 2;

  private static final double MOST_TICKS = 12;

  public Axes(Box area, Scale x, Scale y) {
    this(area, x, y, null);
  }

  /** Axes that fill the box, but for their margins. */
  public static Axes within(Box box, Theme theme, Scale x, Scale y) {
    double em = theme.em();
    double left = Math.floor(3.4 * em);
    double top = Math.floor(2 * em);
    double width = box.width() - left - Math.floor(1.5 * em);
    double bottom = Math.floor((x.title().length() > SHORT_TITLE ? 3.1 : 1.8) * em);
    double height = box.height() - top - bottom;
    Box area = new Box(box.left() + left, box.top() + top, Math.max(1, width), Math.max(1, height));
    return new Axes(area, x, y);
  }

  public double pixelX(double value) {
    return area.left() + x.share(value) * area.width();
  }

  public double pixelY(double value) {
    return area.bottom() - y.share(value) * area.height();
  }

  public double valueX(double pixel) {
    return x.value((pixel - area.left()) / area.width());
  }

  public double valueY(double pixel) {
    return y.value((area.bottom() - pixel) / area.height());
  }

  public boolean isTilted() {
    return tilt != null;
  }

  public double pixelX(double valueX, double valueY) {
    return tilt == null ? pixelX(valueX) : tilt.pixelX(valueX, valueY, 0);
  }

  public double pixelY(double valueX, double valueY) {
    return tilt == null ? pixelY(valueY) : tilt.pixelY(valueX, valueY, 0);
  }

  public double valueX(double pixelX, double pixelY) {
    return tilt == null ? valueX(pixelX) : tilt.groundX(pixelX, pixelY);
  }

  public double valueY(double pixelX, double pixelY) {
    return tilt == null ? valueY(pixelY) : tilt.groundY(pixelX, pixelY);
  }

  /** The length along x that a pixel stands for; on a tilted map, in its middle. */
  public double pixelSize() {
    return tilt == null ? x.range().length() / area.width() : tilt.pixelSize();
  }

  /** Whether a pixel lies within both ranges, or misses them by no more than so many pixels. */
  public boolean holds(double pixelX, double pixelY, double slack) {
    if (tilt == null) {
      return area.grown(slack).contains(pixelX, pixelY);
    }
    Box ground =
        new Box(x.range().from(), y.range().from(), x.range().length(), y.range().length());
    return ground
        .grown(slack * pixelSize())
        .contains(valueX(pixelX, pixelY), valueY(pixelX, pixelY));
  }

  /** The line through these points. */
  public Path path(double[] xs, double[] ys) {
    Path path = new Path(xs.length);
    for (int i = 0; i < xs.length; i++) {
      path.to(pixelX(xs[i], ys[i]), pixelY(xs[i], ys[i]));
    }
    return path;
  }

  /** A line across the area at this x. */
  public Path upright(double value) {
    return tilt == null
        ? Path.line(pixelX(value), area.top(), pixelX(value), area.bottom())
        : path(new double[] {value, value}, new double[] {y.range().from(), y.range().to()});
  }

  /** A line across the area at this y. */
  public Path level(double value) {
    return tilt == null
        ? Path.line(area.left(), pixelY(value), area.right(), pixelY(value))
        : path(new double[] {x.range().from(), x.range().to()}, new double[] {value, value});
  }

  /** The middle of the strip above the area. */
  public double headY(Theme theme) {
    return area.top() - 1.1 * theme.em();
  }

  /** Draws grid lines, ticks and titles, and returns the x at which the upper title ends. */
  public double paint(Painter painter, Theme theme) {
    double em = theme.em();
    Font font = theme.tickFont();
    Pen pen = new Pen(theme.grid(), 1, false);
    Ticks across = x.ticks(Math.min(MOST_TICKS, area.width() / (4.2 * em)));
    Ticks upward = y.ticks(Math.min(MOST_TICKS, area.height() / (2.1 * em)));
    double labelY = area.bottom() + em;
    Path grid = new Path(3 * (across.marks().size() + upward.marks().size()));
    for (Ticks.Tick tick : across.marks()) {
      double at = painter.crisp(pixelX(tick.value()), pen);
      grid.segment(at, area.top(), at, area.bottom() + 0.3 * em);
      double half = painter.textWidth(tick.label(), font) / 2;
      double inside = Math.min(at, area.right() + 1.4 * em - half);
      painter.text(tick.label(), inside, labelY, Painter.MIDDLE, font);
    }
    for (Ticks.Tick tick : upward.marks()) {
      double at = painter.crisp(pixelY(tick.value()), pen);
      grid.segment(area.left() - 0.3 * em, at, area.right(), at);
      Font fitted = shrunk(font, 2.8 * em / painter.textWidth(tick.label(), font));
      painter.text(tick.label(), area.left() - 0.5 * em, at, Painter.END, fitted);
    }
    painter.stroke(grid, pen);
    double base = painter.crisp(area.bottom(), pen);
    Pen edge = new Pen(Colors.withOpacity(theme.muted(), 0.6), 1, false);
    painter.stroke(Path.line(area.left(), base, area.right(), base), edge);
    return paintTitles(painter, theme, across, upward);
  }

  private double paintTitles(Painter painter, Theme theme, Ticks across, Ticks upward) {
    double em = theme.em();
    Font font = theme.titleFont();
    if (x.title().length() > SHORT_TITLE) {
      double below = area.bottom() + 2.3 * em;
      painter.text(across.titled(x.title()), area.middleX(), below, Painter.MIDDLE, font);
    } else {
      double beside = area.bottom() - 0.2 * em;
      painter.text(x.title(), area.right() + 0.5 * em, beside, Painter.START, font);
      painter.text(across.factor(), area.right(), beside - 0.6 * em, Painter.END, theme.tickFont());
    }
    String title = upward.titled(y.title());
    double width = painter.textWidth(title, font);
    double start = area.left() - Math.min(3 * em, width + 0.5 * em);
    painter.text(title, start, headY(theme), Painter.START, font);
    return start + width;
  }

  private static Font shrunk(Font font, double factor) {
    return factor >= 1 ? font : new Font(font.size() * factor, font.color(), font.bold());
  }
}
