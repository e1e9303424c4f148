package solitonlab.ui.kdv;

import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Surface;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.SteadyColors;

/** A gallery picture of a plane: one frame as a surface. */
record PlaneThumbnail(Frame frame) implements Picture {
  private static final int SIDE = 160;

  @Override
  public void paint(Painter painter, Theme theme, Box box) {
    painter.fill(Path.around(box), theme.background());
    HeightField sheet = new HeightField(SIDE, SIDE);
    double[] samples = frame.grid().sample(frame.fields()[0], SIDE, SIDE);
    sheet.add(samples);
    ColorMap colors = new ColorMap(SteadyColors.widened(Interval.spanning(samples)), theme.dark());
    Box stage = new Box(0, -0.08 * box.height(), box.width(), 1.05 * box.height());
    new Surface().paintSharp(painter, new Surface.Subject(sheet, colors, 20, 40, stage), 1);
  }
}
