package solitonlab.ui.tank.picture;

import java.util.List;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.SteadyColors;
import solitonlab.ui.water.WaterPicture;

/** A gallery picture of a tank, at the moment when its water stands highest after the start. */
public record WaterThumbnail(Problem problem, Water water, List<Frame> frames) implements Picture {
  private static final int COLUMNS = 320;

  @Override
  public void paint(Painter painter, Theme theme, Box box) {
    Frame shown = frames.get(frames.size() / 3);
    for (Frame frame : frames.subList(frames.size() / 3, frames.size() * 2 / 3)) {
      shown = heights(frame).to() > 1.05 * heights(shown).to() ? frame : shown;
    }
    Interval across = problem.domain().x().range();
    double[] places = HeightField.places(across, COLUMNS);
    Water.Section section = water.section(shown, places);
    Interval band = SteadyColors.widened(heights(shown).union(new Interval(0, 0)));
    double floor = Math.min(band.from(), Interval.spanning(section.bed()).from());
    Interval upward =
        new Interval(floor - 0.15 * (band.to() - floor), band.to() + 0.9 * band.length());
    Scale scale =
        Scale.broken(
            "", upward, band.from() - band.length() / 20, floor < band.from() ? 0.45 : 0.15);
    Axes axes = new Axes(box, Scale.linear("", across), scale);
    new WaterPicture(painter, new Theme(false, theme.scale()), axes).paint(places, section, 0);
  }

  private static Interval heights(Frame frame) {
    return Interval.spanning(frame.fields()[0]);
  }
}
