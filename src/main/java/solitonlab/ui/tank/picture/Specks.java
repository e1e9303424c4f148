package solitonlab.ui.tank.picture;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Frame;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.FrameBlend;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.state.History;

/**
 * Specks in the water, with their trails. The picture is stretched upright, which would turn their
 * loops into strokes. So each loop is widened by the same factor about its own middle, and has its
 * true shape. Below the knee of a broken axis they rise and fall at the waves' scale too.
 */
final class Specks {
  private static final int PIECES = 32;

  /** In ems, from one speck to the next. */
  private static final double SPACING = 3.6;

  private static final int MOST = 90;

  /** Without a paddle's period, a trail covers this share of the run's span. */
  private static final double TRAIL = 0.25;

  /** In depths. A loop that is drawn wider would reach into a beach. */
  private static final double WIDEST = 5;

  private static final int WHITE = 0xffffffff;
  private static final int RIM = 0xff0a3a72;

  private final Scene scene;
  private final Water water;
  private final Axes axes;
  private final Path heads = new Path();
  private final Path fresh = new Path();
  private final Path faded = new Path();

  Specks(Scene scene, Water water, Axes axes) {
    this.scene = scene;
    this.water = water;
    this.axes = axes;
  }

  /** Whether there are specks whose loops are drawn wider than they are. */
  static boolean areWidened(Scene scene, Water water) {
    return scene.view().isOn(ViewKey.SPECKS)
        && water.paddlePeriod() < 4 * scene.history().horizon();
  }

  void paint(Painter painter, Theme theme) {
    double zoom = scene.problem().domain().x().length() / scene.shownX().length();
    double room = Math.min(MOST, zoom * axes.area().width() / (SPACING * theme.em()));
    List<Frame> frames = frames();
    for (Water.Trail trail : water.trails(frames, 3 * (int) Math.ceil(room / 3))) {
      add(trail, frames);
    }
    // The rim shows a trail against the sky.
    painter.stroke(new Path().add(faded).add(fresh), theme.pen(Colors.withOpacity(RIM, 0.25), 3.5));
    painter.stroke(faded, theme.pen(Colors.withOpacity(WHITE, 0.55), 1.5));
    painter.stroke(fresh, theme.pen(WHITE, 1.5));
    painter.fill(heads.dots(4.5 * theme.scale()), RIM);
    painter.fill(heads.dots(3.5 * theme.scale()), WHITE);
  }

  /** From the present backwards. The last is blended, so that a loop closes exactly. */
  private List<Frame> frames() {
    History history = scene.history();
    List<Frame> frames = new ArrayList<>(List.of(scene.frame()));
    double length = areWidened(scene, water) ? water.paddlePeriod() : TRAIL * history.horizon();
    for (int i = 1; i <= PIECES && !history.isEmpty(); i++) {
      double time = scene.frame().time() - length * i / PIECES;
      Frame frame = history.at(time);
      frames.add(i < PIECES ? frame : FrameBlend.at(history, time, scene.depiction()));
    }
    return frames;
  }

  private void add(Water.Trail trail, List<Frame> frames) {
    double[] x = trail.x();
    double across = axes.area().width() / scene.shownX().length();
    double up = axes.area().height() / axes.y().lengthAt(axes.y().range().to());
    double widest = WIDEST * trail.depth() / Interval.spanning(x).length();
    double gain =
        areWidened(scene, water) && trail.depth() > 0
            ? Math.max(1, Math.min(up / across, widest))
            : 1;
    double middle = mean(x, frames);
    double anchor = axes.pixelX(scene.drawnAt(middle));
    fresh.lift();
    faded.lift();
    for (int n = 0; n < x.length; n++) {
      double right = anchor + gain * across * (x[n] - middle);
      double down = axes.pixelY(trail.rest()[n]) - up * trail.rise()[n];
      if (n == 0) {
        heads.to(right, down);
      }
      if (n <= PIECES / 3) {
        fresh.to(right, down);
      }
      if (n >= PIECES / 3) {
        faded.to(right, down);
      }
    }
  }

  /** Over time, by the trapezoidal rule. */
  private static double mean(double[] x, List<Frame> frames) {
    double sum = 0;
    for (int n = 1; n < x.length; n++) {
      sum += (x[n - 1] + x[n]) / 2 * (frames.get(n - 1).time() - frames.get(n).time());
    }
    double duration = frames.get(0).time() - frames.get(x.length - 1).time();
    return duration > 0 ? sum / duration : x[0];
  }
}
