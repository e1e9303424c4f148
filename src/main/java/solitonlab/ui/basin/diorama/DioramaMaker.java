package solitonlab.ui.basin.diorama;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Basin;
import solitonlab.grid.Grid;
import solitonlab.model.Frame;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;
import solitonlab.ui.basin.picture.BasinPicture;
import solitonlab.ui.basin.picture.BedWatch;
import solitonlab.ui.basin.picture.CellLayers;
import solitonlab.ui.basin.picture.Fixtures;
import solitonlab.ui.basin.picture.WaveScales;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.Memo;
import solitonlab.ui.plot.Perspective;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;

/** Turns scenes into dioramas, and keeps what does not change from frame to frame. */
final class DioramaMaker {
  /**
   * In the {@link Perspective}'s space: the z of the block's base, and limits for what is on it.
   */
  static final double BASE = -0.11;

  private static final double HIGHEST_LAND = 0.2;
  private static final double HIGHEST_WAVE = 0.13;
  private static final double HEADROOM = 0.05;
  private static final double LOWEST_WALL = 0.03;

  /** The slope that the usual wave is stretched to. */
  private static final double STEEPNESS = 0.4;

  /** The bed's texture has this many points along the block's diagonal. */
  private static final int BED_POINTS = 640;

  /** The length of the shader's array "key", the colours of the map of heights. */
  private static final int KEY_COLORS = 16;

  /** The sun goes round with the eye, and stands ahead and to the left, so that crests glint. */
  private static final double SUN_AZIMUTH = 24;

  private static final double SUN_OVER_EYE = 16;

  private final Memo<WaveScales> scales = new Memo<>();
  private final Memo<CellLayers> layers = new Memo<>();
  private final Memo<Sheet> bed = new Memo<>();
  private final Memo<Walls> walls = new Memo<>();
  private final Memo<List<Sheet>> water = new Memo<>();
  private final Memo<Diorama> whole = new Memo<>();
  private final BedWatch bedWatch = new BedWatch();

  /** How many times taller than wide the basin is drawn, to two digits. Zooming leaves it alone. */
  double stretch(Scene scene) {
    WaveScales usual = scales(scene);
    double unit =
        Elementary.hypot(scene.problem().domain().x().length(), scene.sideY().length()) / 2;
    double land = highestLand(scene);
    double wanted = STEEPNESS * usual.wavelength() / (2 * Math.PI * usual.bright());
    wanted = Math.min(wanted, HIGHEST_WAVE * unit / WaveScales.of(scene.problem()).amplitude());
    wanted = land > 0 ? Math.min(wanted, HIGHEST_LAND * unit / land) : wanted;
    return Numbers.rounded(Math.max(1, wanted), 2);
  }

  /** In space: from the block's base to its highest land, or to some room over its water. */
  Interval extent(Scene scene, double stretch) {
    double unit = Elementary.hypot(scene.shownX().length(), scene.shownY().length()) / 2;
    double land = stretch * highestLand(scene) / unit;
    return new Interval(BASE, Math.max(HEADROOM, Math.min(HIGHEST_LAND, land)));
  }

  private double highestLand(Scene scene) {
    return bedWatch.shapeIn(scene.frame()).highest() - scales(scene).level();
  }

  /**
   * @param heights the colours of the map of heights; null for the water itself
   * @param box what the canvas covers
   */
  Diorama make(Scene scene, Theme theme, Perspective space, @Nullable ColorMap heights, Box box) {
    List<Object> moment =
        List.of(
            scene.frame(),
            BasinModel.of(scene.problem()).basin(),
            scene.view().text(ViewKey.BOATS));
    return whole.get(
        () -> assembled(scene, theme, space, heights, box),
        moment,
        theme,
        space,
        heights == null ? "" : heights,
        box);
  }

  private Diorama assembled(
      Scene scene, Theme theme, Perspective space, @Nullable ColorMap heights, Box box) {
    Basin basin = BasinModel.of(scene.problem()).basin();
    WaveScales usual = scales(scene);
    Frame frame = scene.frame();
    double top = heights == null ? 0 : heights.range().to();
    List<Sheet> sheets = water.get(() -> waterSheets(frame, usual, top), frame, usual, top);
    List<Object> block = List.of(space.x(), space.y(), space.stretch());
    Interval wallZ =
        new Interval(BASE, Math.max(LOWEST_WALL, space.spaceZ(2.4 * usual.amplitude())));
    int concrete = Fixtures.concrete(theme);
    return new Diorama(
        sheets.get(0),
        sheets.get(1),
        bed.get(
            () -> bedSheet(basin, space, usual, frame.time()),
            block,
            bedWatch.shapeIn(frame),
            usual.level()),
        walls.get(
            () -> Walls.of(basin.solid(), space, wallZ, concrete, frame.time()),
            block,
            basin.solid(),
            wallZ,
            concrete),
        Props.of(scene, space, usual, wallZ.to(), concrete),
        uniforms(scene, theme, space, heights, box));
  }

  private WaveScales scales(Scene scene) {
    Basin basin = BasinModel.of(scene.problem()).basin();
    return scales.get(() -> WaveScales.of(scene.problem()).spread(basin), basin);
  }

  private List<Sheet> waterSheets(Frame frame, WaveScales usual, double topHeight) {
    Grid grid = frame.grid();
    CellLayers cells = layers.get(() -> new CellLayers(frame), grid);
    cells.load(frame);
    Sheet waves = new Sheet(grid.x().size(), grid.rows());
    double[] rise = cells.rise(usual.level());
    double wavenumber = 2 * Math.PI / usual.wavelength();
    waves.fillWithSlopes(
        rise,
        1 / usual.bright(),
        wavenumber * grid.x().meanCellWidth(),
        wavenumber * Objects.requireNonNull(grid.y()).meanCellWidth());
    cells.measure(rise, usual.wavelength());
    waves.fill(3, cells.amplitudes(), 1 / usual.bright());
    Sheet marks = new Sheet(waves.columns(), waves.rows());
    double[] marked = cells.marks();
    if (marked == null) {
      Arrays.fill(marks.values(), 1);
    } else {
      marks.fill(0, marked, 1);
    }
    marks.fill(1, frame.fields()[BasinFields.SOLID], 1);
    if (topHeight > 0) {
      marks.fill(2, cells.carry(BasinFields.HEIGHT, 0), 1 / topHeight);
    }
    return List.of(waves, marks);
  }

  private static Sheet bedSheet(Basin basin, Perspective space, WaveScales usual, double time) {
    double perLength = BED_POINTS / (2 * space.unit());
    double[] xs = BasinPicture.centres(space.x(), perLength * space.x().length());
    double[] ys = BasinPicture.centres(space.y(), perLength * space.y().length());
    double[] heights = new double[xs.length * ys.length];
    basin.bed().sample(xs, ys, time, heights);
    for (int i = 0; i < heights.length; i++) {
      heights[i] -= usual.level();
    }
    Sheet sheet = new Sheet(xs.length, ys.length);
    sheet.fillWithSlopes(
        heights, space.spaceZ(1), (xs[1] - xs[0]) / space.unit(), (ys[1] - ys[0]) / space.unit());
    return sheet;
  }

  private Map<String, double[]> uniforms(
      Scene scene, Theme theme, Perspective space, @Nullable ColorMap heights, Box box) {
    WaveScales usual = scales(scene);
    Scale x = Scale.linear("", scene.problem().domain().x().range());
    Scale y = Scale.linear("", scene.sideY().range());
    double azimuth = Math.toRadians(space.turn() + SUN_AZIMUTH);
    double elevation = Math.toRadians(Math.min(62, space.tilt() + SUN_OVER_EYE));
    double[] key = new double[3 * KEY_COLORS];
    for (int i = 0; heights != null && i < key.length; i++) {
      int stop = i / 3;
      int color = heights.color(heights.range().to() * stop / (KEY_COLORS - 1));
      key[i] = ((color >> (16 - 8 * (i % 3))) & 255) / 255.0;
    }
    return Map.of(
        "camera", space.matrix(box),
        "eye", space.eye(),
        "sun",
            new double[] {
              -Math.sin(azimuth) * Math.cos(elevation),
              Math.cos(azimuth) * Math.cos(elevation),
              Math.sin(elevation)
            },
        "night", new double[] {theme.dark() ? 1 : 0},
        "shown",
            new double[] {
              x.share(space.x().from()),
              y.share(space.y().from()),
              x.share(space.x().to()),
              y.share(space.y().to())
            },
        "block", new double[] {space.spaceX(space.x().to()), space.spaceY(space.y().to()), BASE},
        "sizes",
            new double[] {
              space.spaceZ(usual.bright()), space.spaceZ(usual.depth()), space.spaceZ(usual.film())
            },
        "key", key,
        "mapped", new double[] {heights == null ? 0 : 1});
  }
}
