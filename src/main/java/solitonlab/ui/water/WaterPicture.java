package solitonlab.ui.water;

import solitonlab.model.Water;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Theme;

/** Sky, sea, sand and foam, on given axes. */
public record WaterPicture(Painter painter, Theme theme, Axes axes) {
  /** Bubbles are placed anew this many times in a run, so that foam seethes. */
  private static final double CHURNS = 120;

  /** The places are values on the x axis, and the age is the share of the run that has passed. */
  public void paint(double[] places, Water.Section section, double age) {
    Palette colors = Palette.of(theme);
    Path surface = axes.path(places, section.surface()).thinned(Series.TOLERANCE);
    Path bed = axes.path(places, section.bed()).thinned(Series.TOLERANCE);
    paintSky(colors);
    Box area = axes.area();

    Path sea = closed(axes.path(places, section.surface()));
    painter.fill(sea, colors.shallows());
    painter.fillFading(sea, colors.deep(), area.top(), 1.5 * area.height());
    painter.stroke(surface, theme.pen(colors.surface(), 2.5));
    Path sand = closed(axes.path(places, section.bed()));
    painter.fill(sand, colors.sand());
    painter.fillFading(sand, Colors.withOpacity(colors.shade(), 0.75), area.top(), area.height());
    painter.stroke(bed, theme.pen(colors.shade(), 3));
    paintGrains(colors, places, section.bed());
    paintFoam(colors, places, section, Math.floor(CHURNS * age));
  }

  private Path closed(Path line) {
    Box area = axes.area();
    return line.thinned(Series.TOLERANCE)
        .to(area.right(), area.bottom() + 2)
        .to(area.left(), area.bottom() + 2);
  }

  private void paintSky(Palette colors) {
    Box area = axes.area();
    double horizon =
        Math.max(area.top() + area.height() / 4, Math.min(area.bottom(), axes.pixelY(0)));
    painter.fill(Path.around(area), colors.haze());
    painter.fillFading(Path.around(area), colors.sky(), horizon, horizon - area.top());
    double size = Math.min(1.3 * theme.em(), (horizon - area.top()) / 5);
    double y = area.top() + 1.7 * size;
    double sun = area.left() + 0.07 * area.width() + size;
    painter.fill(Path.circle(sun, y, 1.45 * size), Colors.withOpacity(colors.sun(), 0.22));
    painter.fill(Path.circle(sun, y, size), colors.sun());
    paintCloud(colors, area.left() + 0.42 * area.width(), y, 0.75 * size);
    paintCloud(colors, area.left() + 0.7 * area.width(), y - 0.4 * size, 0.55 * size);
  }

  private void paintCloud(Palette colors, double x, double y, double size) {
    Path cloud =
        Path.rounded(new Box(x - 2.4 * size, y - 0.1 * size, 4.8 * size, 1.1 * size), 0.55 * size);
    cloud
        .add(Path.circle(x - 0.7 * size, y, 0.85 * size))
        .add(Path.circle(x + 0.6 * size, y - 0.15 * size, size));
    painter.fill(cloud, colors.cloud());
  }

  private void paintGrains(Palette colors, double[] places, double[] bed) {
    Box area = axes.area();
    Path grains = new Path();
    for (int i = 0; i < area.width() * area.height() / (500 * theme.scale()); i++) {
      int place = (int) (scatter(i, 1) * places.length);
      double y = area.top() + scatter(i, 2) * area.height();
      if (y > axes.pixelY(bed[place]) + 5) {
        grains.to(axes.pixelX(places[place]), y);
      }
    }
    painter.fill(
        grains.dots(theme.scale()),
        Colors.withOpacity(Colors.mix(colors.shade(), 0xff000000, 0.25), 0.45));
  }

  /** Bubbles of three sizes: the larger on the surface, the smaller thrown up and carried down. */
  private void paintFoam(Palette colors, double[] places, Water.Section section, double churn) {
    double spacing = 1.5 * theme.scale();
    int count = (int) (axes.area().width() / spacing);
    Path[] bubbles = {new Path(), new Path(), new Path()};
    for (int i = 0; i < count; i++) {
      int place = i * (places.length - 1) / Math.max(1, count - 1);
      double foam = section.foam()[place];
      for (int size = 0; size < bubbles.length && foam > 0.03; size++) {
        double top = axes.pixelY(section.surface()[place]);
        double y =
            top
                + (scatter(i, churn + size) - 0.35)
                    * (5 + 11 * size)
                    * theme.scale()
                    * Math.sqrt(foam);
        double floor = axes.pixelY(section.bed()[place]);
        if (scatter(i + 0.5, churn + size) < 1.6 * foam && floor > top + 0.5) {
          bubbles[size].to(axes.pixelX(places[place]), Math.min(y, floor));
        }
      }
    }
    for (int size = 0; size < bubbles.length; size++) {
      double radius = (4.2 - 1.4 * size) * theme.scale();
      painter.fill(bubbles[size].dots(radius + 0.7), Colors.withOpacity(colors.shallows(), 0.7));
      painter.fill(bubbles[size].dots(radius), colors.foam());
    }
  }

  /**
   * A number in [0, 1) that looks random, and is the same each time, so that a still picture is
   * still.
   */
  private static double scatter(double index, double round) {
    double value = Math.sin(12.9898 * index + 78.233 * round) * 43_758.5453;
    return value - Math.floor(value);
  }
}
