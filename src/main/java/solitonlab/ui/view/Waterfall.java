package solitonlab.ui.view;

import java.util.List;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.SteadyColors;

/** A gallery picture of a run: its waves one in front of another, the last at the front. */
public final class Waterfall implements Picture {
  private static final int COLUMNS = 320;
  private static final int SNAPSHOTS = 24;

  private final List<Frame> frames;

  /** There is at least one frame. */
  public Waterfall(List<Frame> frames) {
    this.frames = frames;
  }

  @Override
  public void paint(Painter painter, Theme theme, Box box) {
    painter.fill(Path.around(box), theme.background());
    int count = Math.min(SNAPSHOTS + 1, frames.size());
    double[][] waves = new double[count][];
    Interval range = Interval.spanning(frames.get(0).fields()[0]);
    for (int i = 0; i < count; i++) {
      Frame frame = frames.get(count == 1 ? 0 : i * (frames.size() - 1) / (count - 1));
      waves[i] = frame.grid().sample(frame.fields()[0], COLUMNS, 1);
      range = range.union(Interval.spanning(waves[i]));
    }
    double[] places = HeightField.places(new Interval(0, 1), COLUMNS);
    Scale across = Scale.linear("", new Interval(0, 1));
    Scale upward = Scale.linear("", SteadyColors.widened(range));
    for (int i = 0; i < count; i++) {
      double age = count == 1 ? 1 : i / (count - 1.0);
      Box lane = new Box(0, (0.05 + 0.42 * age) * box.height(), box.width(), 0.46 * box.height());
      Axes axes = new Axes(lane, across, upward);
      Path body = axes.path(places, waves[i]).to(box.right(), box.bottom()).to(0, box.bottom());
      painter.fill(body, theme.background());
      int color = Colors.mix(0xff3a56b8, theme.series(0), age);
      if (i == count - 1) {
        painter.fillFading(body, Colors.withOpacity(color, 0.9), box.bottom(), lane.height());
        color = theme.ink();
      }
      painter.stroke(axes.path(places, waves[i]), theme.pen(color, i == count - 1 ? 2.2 : 1.1));
    }
  }
}
