package solitonlab.ui.tank.picture;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Pen;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.water.Palette;

/** Houses on the bed, of one legible size at any scale. The water does not feel them. */
final class Houses {
  /** Widths in em. Houses that stand close are narrower. */
  private static final double WIDEST = 2.3;

  private static final double NARROWEST = 0.95;

  /** In widths: the wall's height, and how deep the shallowest flood is drawn. */
  private static final double WALL = 0.8;

  private static final double LEAST_FLOOD = 0.25;

  /** In radians: a house that has been flooded leans. */
  private static final double LEAN = 0.14;

  private static final int OUTLINE = 0xff4a3426;
  private static final int[] ROOFS = {0xffd9482f, 0xffe8862a, 0xffb8406a};

  private final Flood flood = new Flood();

  /** How deep the water has stood at each of the view's houses, up to the frame on show. */
  double[] deepest(Scene scene) {
    return flood.deepest(scene, scene.view().houses());
  }

  /** The function says where on the level axis a place is drawn. */
  void paint(Painter painter, Theme theme, Axes axes, Scene scene, DoubleUnaryOperator drawnAt) {
    List<Double> places = scene.view().houses();
    if (places.isEmpty()) {
      return;
    }
    double width = Math.min(WIDEST * theme.em(), axes.area().height() / 5);
    for (int i = 1; i < places.size(); i++) {
      width = Math.min(width, 0.75 * (axes.pixelX(places.get(i)) - axes.pixelX(places.get(i - 1))));
    }
    width = Math.max(NARROWEST * theme.em(), width);
    double aside = axes.valueX(width / 2) - axes.valueX(0);
    Water water = WaterPlot.waterOf(scene);
    double[] deepest = deepest(scene);
    double last = Double.NaN;
    for (int i = 0; i < places.size(); i++) {
      double place = places.get(i);
      double x = axes.pixelX(drawnAt.applyAsDouble(place));
      // Seen from afar, one house stands for those that it would hide.
      if (!(Math.abs(x - last) < width / 2)) {
        last = x;
        double[] around = {place - aside, place, place + aside};
        double[] bed = water.section(scene.frame(), around).bed();
        double floor = axes.pixelY(bed[1]);
        double footing =
            Math.min(0.5, (axes.pixelY(Interval.spanning(bed).from()) - floor) / width);
        double depth = Flood.depths(water, scene.frame(), around)[1];
        House house = new House(painter, x, floor, width, deepest[i] > 0 ? LEAN : 0);
        house.paint(
            ROOFS[i % ROOFS.length], footing, (floor - axes.pixelY(bed[1] + deepest[i])) / width);
        if (depth > 0) {
          house.paintWater(
              Palette.of(theme), footing, (floor - axes.pixelY(bed[1] + depth)) / width);
        }
      }
    }
  }

  /** Its own coordinates go up from the middle of its floor, in widths. */
  private record House(Painter painter, double x, double y, double width, double lean) {
    /** The footing reaches down to the lower side of a slope. A flood leaves a stain and a drop. */
    void paint(int roof, double footing, double highWater) {
      boolean flooded = lean > 0;
      Pen pen = new Pen(OUTLINE, Math.max(1, width / 22), false);
      Path walls = block(-0.5, 0.5, -footing - lean / 2, WALL);
      painter.fill(walls, flooded ? 0xffc5d3de : 0xfffff6df);
      if (flooded) {
        double stain = Math.min(WALL, Math.max(LEAST_FLOOD, highWater));
        painter.fill(block(-0.5, 0.5, -footing - lean / 2, stain), 0xff5b87ad);
        paintDrop();
      }
      painter.stroke(walls, pen);
      painter.fill(block(-0.34, -0.06, 0, 0.54), 0xff7a4a2b);
      Path window = block(0.08, 0.36, 0.32, 0.6);
      painter.fill(window, flooded ? 0xff27384a : 0xffffd84d);
      painter.stroke(window, pen);
      Path gable = through(-0.64, WALL, 0.64, WALL, 0, WALL + 0.52, -0.64, WALL);
      painter.fill(gable, flooded ? 0xff56677a : roof);
      painter.stroke(gable, pen);
    }

    void paintWater(Palette colors, double footing, double depth) {
      double level = y - Math.min(WALL + 0.55, Math.max(LEAST_FLOOD, depth)) * width;
      Box pool = new Box(x - 0.8 * width, level, 1.6 * width, y + (footing + 0.1) * width - level);
      painter.fill(Path.rounded(pool, 0.15 * width), Colors.withOpacity(colors.shallows(), 0.72));
    }

    private void paintDrop() {
      double middle = y - (WALL + 0.9) * width;
      double radius = Math.max(3.5, 0.2 * width);
      double at = x + 0.2 * width;
      Path drop = new Path().to(at, middle - 2 * radius);
      for (int i = -1; i <= 7; i++) {
        drop.to(
            at + radius * Math.cos(i * Math.PI / 6), middle + radius * Math.sin(i * Math.PI / 6));
      }
      drop.to(at, middle - 2 * radius);
      painter.stroke(drop, new Pen(0xffffffff, 3, false));
      painter.fill(drop, 0xff0b68c2);
    }

    private Path block(double left, double right, double low, double high) {
      return through(left, low, right, low, right, high, left, high, left, low);
    }

    private Path through(double... points) {
      Path path = new Path();
      for (int i = 0; i < points.length; i += 2) {
        path.to(
            x + width * (points[i] + lean * points[i + 1]),
            y - width * (points[i + 1] - lean * points[i]));
      }
      return path;
    }
  }
}
