package solitonlab.ui.basin.picture;

import org.jspecify.annotations.Nullable;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.ColorBar;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.Scene;

/** The colours of the map of wave heights, and their bar. */
public final class HeightsKey {
  /**
   * The most that the top of the colour bar may be, in mean wave heights. Without a limit, a
   * dipper's own splash or the standing wave before a gap would leave the rest of the map dark.
   */
  private static final double MOST_HEIGHT = 4;

  private static final double MOST_BESIDE_SOURCES = 2.2;

  private @Nullable ColorBar bar;

  /**
   * Null while the water itself is shown. The top moves only when the waves have outgrown it, or
   * have become small under it.
   */
  public @Nullable ColorMap colors(Scene scene) {
    if (!scene.view().showsHeights()) {
      return null;
    }
    WaveHeights heights = WaveHeights.of(scene.frame());
    BasinModel model = BasinModel.of(scene.problem());
    boolean sources = !model.basin().pressure().isZero();
    for (Piece piece : model.basin().solid().pieces()) {
      sources |= piece.kind() == PieceKind.GAP;
    }
    double most =
        (sources && model.judgesHeights() ? MOST_BESIDE_SOURCES : MOST_HEIGHT) * heights.mean();
    double wanted = Math.min(heights.highest(), most);
    wanted = Math.max(wanted, WaveScales.of(scene.problem()).amplitude() / 20);
    double top = bar == null ? 0 : bar.colors().range().to();
    if (bar == null || wanted > 1.05 * top || wanted < 0.65 * top) {
      double step = Ticks.roundStep(wanted / 10);
      // Calm water is dark and a focus bright, by day as by night.
      Interval range = new Interval(0, step * Math.ceil(wanted / step));
      bar = new ColorBar(new ColorMap(range, true, 0.75));
    }
    return bar.colors();
  }

  /** Draws the bar of the latest colours over the area. A bare plot has no margins. */
  public void paint(Painter painter, Theme theme, Box area, Scene scene, boolean bare) {
    if (bar != null && scene.view().showsHeights()) {
      String name =
          bare ? scene.spec(BasinFields.HEIGHT).symbol() : scene.text("basin.heights.bar");
      Box under = bare ? new Box(area.left() - theme.em(), area.top(), area.width(), 0) : area;
      bar.paint(painter, theme, under, name, scene.units().length());
    }
  }
}
