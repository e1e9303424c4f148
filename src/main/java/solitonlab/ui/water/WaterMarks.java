package solitonlab.ui.water;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Units;
import solitonlab.model.Water;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.Font;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;

/** Marks that look the same from the side and from above. Places are in pixels. */
public record WaterMarks(Painter painter, Theme theme) {
  /** The colour of a paddle, and of the run-up's flag. */
  public static final int RED = 0xffe0362c;

  /**
   * If the checking run's run-up differs by more than this share, the label gives the difference.
   */
  private static final double AGREED = 0.01;

  /** The numbered knob of a gauge. The first has the index 0. */
  public void gauge(int index, int color, double x, double y) {
    painter.fill(Path.circle(x, y, 0.68 * theme.em()), color);
    Font font = new Font(0.85 * theme.em(), theme.background(), true);
    painter.text("" + (index + 1), x, y, Painter.MIDDLE, font);
  }

  /**
   * A flag at the highest run-up, with its height in a label on its left.
   *
   * @param above whether the label belongs above the flag's foot, or below it
   * @param taken where the label would hide something; it then goes to another side of the flag
   */
  public void runup(
      Scene scene, double runup, double x, double y, boolean above, Box area, List<Box> taken) {
    if (!area.contains(x, y)) {
      return;
    }
    double em = theme.em();
    painter.fill(Path.line(x, y - 1.7 * em, x + 0.95 * em, y - 1.35 * em).to(x, y - em), RED);
    painter.stroke(Path.line(x, y, x, y - 1.7 * em), theme.pen(theme.ink(), 1.5));
    EverydayUnit unit = EverydayUnit.of(runup, scene.units().length());
    String height = unit.number(runup, 3);
    double gap = scene.history().resultGap(Water.Runup.NAME, scene.frame().time());
    if (gap > AGREED * runup) {
      height += " ± " + unit.number(gap, 1);
    }
    String text = scene.text("water.runup", Units.after(height, unit.symbol()));
    double aside = painter.textWidth(text, theme.font(theme.ink())) / 2 + 0.9 * em;
    double down = (above ? -2.1 : 2.1) * em;
    List<Box> labels = new ArrayList<>();
    for (double across : new double[] {x - aside, x + aside + em}) {
      labels.add(Callout.place(painter, theme, text, across, y + down, area.grown(-3)));
      labels.add(Callout.place(painter, theme, text, across, y - down, area.grown(-3)));
    }
    Box usual = labels.get(0);
    taken.forEach(box -> labels.removeIf(box::overlaps));
    Callout.paint(painter, theme, text, labels.isEmpty() ? usual : labels.get(0));
  }
}
