package solitonlab.ui.basin.picture;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Basin;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;

/** A basin from above, on given axes. It keeps what does not change from frame to frame. */
public final class BasinPicture {
  private static final Map<Boolean, Shades> SHADES = new HashMap<>();

  private @Nullable Basin known;
  private @Nullable WaveScales scales;
  private @Nullable WaterImage image;
  private @Nullable PixelBed ground;
  private Path walls = new Path();
  private double[] bed = new double[0];
  private List<Object> imageOf = List.of();
  private List<Object> groundOf = List.of();
  private List<Object> wallsOf = List.of();
  private List<Object> drawnOf = List.of();

  /**
   * @param most the pixels that the water may have; walls are outlines, and sharp at any size
   * @param heights the colours of the map of heights; null for the water itself
   */
  void paint(
      Painter painter,
      Theme theme,
      Axes axes,
      Problem problem,
      Frame frame,
      double most,
      @Nullable ColorMap heights) {
    Box area = axes.area();
    Basin basin = BasinModel.of(problem).basin();
    if (scales == null || !basin.equals(known)) {
      known = basin;
      scales = WaveScales.of(problem).spread(basin);
    }
    double density = Math.min(painter.density(), Math.sqrt(most / (area.width() * area.height())));
    List<Object> layout = List.of(axes, density, frame.grid());
    if (image == null || !layout.equals(imageOf)) {
      imageOf = layout;
      double[] xs = centres(axes.x().range(), density * area.width());
      image = new WaterImage(frame, xs, centres(axes.y().range(), density * area.height()));
    }
    // Any edit makes new formulas, so the cells tell whether the bed has changed.
    double[] cells = frame.fields()[BasinFields.BED];
    List<Object> land = List.of(layout, theme, scales.level());
    if (ground == null || !land.equals(groundOf) || !Arrays.equals(cells, bed)) {
      groundOf = land;
      bed = cells;
      ground = image.ground(basin.bed(), frame, scales, theme);
    }
    List<Object> moment = List.of(frame, ground, scales, heights == null ? theme : heights);
    if (!moment.equals(drawnOf)) {
      drawnOf = moment;
      if (heights == null) {
        image.drawWater(frame, scales, ground, SHADES.computeIfAbsent(theme.dark(), Shades::new));
      } else {
        image.drawHeights(frame, scales, ground, heights);
      }
    }
    List<Object> solid = List.of(axes, basin.solid());
    if (!solid.equals(wallsOf)) {
      wallsOf = solid;
      walls = WallOutline.of(basin.solid(), axes, frame.time());
    }
    painter.image(image.raster(), area);
    new Fixtures(painter, theme, axes).paint(basin, walls, frame, scales);
  }

  /** Of about so many pixels along a range. */
  public static double[] centres(Interval range, double pixels) {
    int count = Math.max(2, (int) (pixels + 0.5));
    return range.shifted(range.length() / (2 * count)).evenPlaces(count);
  }
}
