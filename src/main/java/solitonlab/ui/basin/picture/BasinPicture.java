package solitonlab.ui.basin.picture;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Basin;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.Memo;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Raster;
import solitonlab.ui.plot.Theme;

/** A basin from above, on given axes. It keeps what does not change from frame to frame. */
public final class BasinPicture {
  private static final Map<Boolean, Shades> SHADES = new HashMap<>();

  private final BedWatch bedWatch = new BedWatch();
  private final Memo<WaveScales> keptScales = new Memo<>();
  private final Memo<WaterImage> keptImage = new Memo<>();
  private final Memo<PixelBed> keptGround = new Memo<>();
  private final Memo<Raster> keptWater = new Memo<>();
  private final Memo<Path> keptWalls = new Memo<>();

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
    WaveScales scales = keptScales.get(() -> WaveScales.of(problem).spread(basin), basin);
    double density = Math.min(painter.density(), Math.sqrt(most / (area.width() * area.height())));
    WaterImage image =
        keptImage.get(() -> blankImage(frame, axes, density), axes, density, frame.grid());
    PixelBed ground =
        keptGround.get(
            () -> image.ground(basin.bed(), frame, scales, theme),
            image,
            theme,
            scales.level(),
            bedWatch.shapeIn(frame));
    Raster water =
        keptWater.get(
            () ->
                heights == null
                    ? image.drawWater(
                        frame, scales, ground, SHADES.computeIfAbsent(theme.dark(), Shades::new))
                    : image.drawHeights(frame, scales, ground, heights),
            frame,
            ground,
            scales,
            heights == null ? theme : heights);
    Path walls =
        keptWalls.get(() -> WallOutline.of(basin.solid(), axes, frame.time()), axes, basin.solid());
    painter.image(water, area);
    new Fixtures(painter, theme, axes).paint(basin, walls, frame, scales);
  }

  private static WaterImage blankImage(Frame frame, Axes axes, double density) {
    return new WaterImage(
        frame,
        centres(axes.x().range(), density * axes.area().width()),
        centres(axes.y().range(), density * axes.area().height()));
  }

  /** The centres of about so many pixels that cover a range. */
  public static double[] centres(Interval range, double pixels) {
    int count = Math.max(2, (int) (pixels + 0.5));
    return range.shifted(range.length() / (2 * count)).evenPlaces(count);
  }
}
