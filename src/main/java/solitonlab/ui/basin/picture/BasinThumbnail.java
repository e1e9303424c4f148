package solitonlab.ui.basin.picture;

import java.util.List;
import java.util.Objects;
import solitonlab.basin.BasinModel;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Theme;

/** A gallery picture of a basin: a wave train once it has spread, and a single wave on its way. */
public record BasinThumbnail(Problem problem, List<Frame> frames) implements Picture {
  @Override
  public void paint(Painter painter, Theme theme, Box box) {
    boolean train = Double.isFinite(BasinModel.of(problem).survey().period());
    Frame frame = frames.get(train ? frames.size() - 1 : frames.size() / 2);
    Interval x = problem.domain().x().range();
    Interval y = Objects.requireNonNull(problem.domain().y()).range();
    double perPixel = Math.min(x.length() / box.width(), y.length() / box.height());
    Axes axes =
        new Axes(box, middle(x, perPixel * box.width()), middle(y, perPixel * box.height()));
    new BasinPicture()
        .paint(
            painter, new Theme(false, theme.scale()), axes, problem, frame, Double.MAX_VALUE, null);
  }

  /** The picture is cropped to fill its card. */
  private static Scale middle(Interval range, double length) {
    double from = range.from() + (range.length() - length) / 2;
    return Scale.linear("", new Interval(from, from + length));
  }
}
