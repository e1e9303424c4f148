package solitonlab.ui.tank.picture;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.Side;
import solitonlab.model.Water;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.water.WaterMarks;

/**
 * The paddle at the left end: where the link has one, and in any endless run that could have one.
 */
public final class PaddleBoard {
  private PaddleBoard() {}

  /**
   * The board's upright line, from its knob to the bed; null if there is no paddle in the picture.
   */
  public static @Nullable Box box(Scene scene, Axes axes, Theme theme) {
    Water water = WaterPlot.waterOf(scene);
    Side side = scene.problem().domain().x();
    double bed = water.bed().at(side.from(), 0, scene.frame().time());
    boolean driven = water.paddle() != null && water.amplitude() > 0;
    boolean possible = scene.isEndless() && !side.isPeriodic() && bed < water.restLevel();
    double end = axes.pixelX(scene.drawnAt(side.from()));
    if (!(driven || possible) || end < axes.area().left() - 1) {
      return null;
    }
    double pushed =
        axes.pixelX(scene.drawnAt(side.from()) + water.paddlePose(scene.frame()).stroke()) - end;
    double top =
        Math.max(
            axes.area().top() + theme.em(),
            axes.pixelY(water.restLevel() + water.amplitude()) - 1.4 * theme.em());
    return new Box(
        end + Math.max(0.3 * theme.em(), 0.9 * theme.em() + pushed),
        top,
        0,
        axes.pixelY(bed) - top);
  }

  static void paint(Painter painter, Theme theme, Axes axes, Scene scene) {
    Box board = box(scene, axes, theme);
    if (board != null) {
      Water water = WaterPlot.waterOf(scene);
      double lean =
          water.amplitude() > 0 ? water.paddlePose(scene.frame()).height() / water.amplitude() : 0;
      double top = board.left() + 0.5 * theme.em() * Math.max(-1, Math.min(1, lean));
      painter.stroke(
          Path.line(board.left(), board.bottom(), top, board.top()), theme.pen(WaterMarks.RED, 5));
      painter.fill(Path.circle(top, board.top(), 0.55 * theme.em()), WaterMarks.RED);
      painter.fill(Path.circle(top, board.top(), 0.22 * theme.em()), 0xffffffff);
    }
  }
}
