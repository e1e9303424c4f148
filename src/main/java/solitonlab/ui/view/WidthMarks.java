package solitonlab.ui.view;

import java.util.List;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.CrestWidth;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;

/** Marks the width of each tall crest, halfway up. */
public final class WidthMarks implements Overlay {
  private static final int MOST = 4;

  /** A crest below this share of the tallest is a ripple. */
  private static final double LEAST_HEIGHT = 0.2;

  @Override
  public void paint(Painter painter, Theme theme, Axes axes, Scene scene) {
    List<Crest> crests =
        scene.view().isOn(ViewKey.WIDTHS) && !scene.isMap()
            ? scene.measures().crests(scene.frame())
            : List.of();
    for (Crest crest : crests.subList(0, Math.min(MOST, crests.size()))) {
      CrestWidth width = CrestWidth.of(scene.frame(), 0, crest);
      if (Double.isFinite(width.length())
          && crest.height() >= LEAST_HEIGHT * crests.get(0).height()) {
        double left = axes.pixelX(scene.drawnAt(crest.x()) - width.behind());
        double right = axes.pixelX(scene.drawnAt(crest.x()) + width.ahead());
        double y = axes.pixelY(width.level());
        double tick = 0.35 * theme.em();
        painter.stroke(
            Path.line(left, y, right, y)
                .segment(left, y - tick, left, y + tick)
                .segment(right, y - tick, right, y + tick),
            theme.pen(theme.ink(), 1.5));
        String text =
            scene.text("view.width", EverydayUnit.format(width.length(), scene.units().length()));
        double aside = painter.textWidth(text, theme.font(theme.ink())) / 2 + theme.em();
        double x = right + 2 * aside < axes.area().right() ? right + aside : left - aside;
        Callout.at(painter, theme, text, x, y, axes.area());
      }
    }
  }
}
