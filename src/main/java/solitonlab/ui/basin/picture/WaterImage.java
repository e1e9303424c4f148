package solitonlab.ui.basin.picture;

import java.util.Arrays;
import solitonlab.basin.BasinFields;
import solitonlab.basin.setup.PlaneFormula;
import solitonlab.model.Frame;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Raster;
import solitonlab.ui.plot.Theme;

/** The pixels of a basin: water over its bed, or the map of its waves' heights. */
final class WaterImage {
  private final double[] xs;
  private final double[] ys;
  private final Raster raster;
  private final int[] colors;
  private final CellLayers layers;
  private final CubicSheet rises;
  private final CubicSheet slopes;
  private final CubicSheet amplitudes;
  private final CubicSheet marks;
  private final double[] unmarked;

  /** For frames on this one's grid, at pixels with these centres. The ys rise. */
  WaterImage(Frame frame, double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    raster = new Raster(xs.length, ys.length);
    colors = new int[xs.length];
    layers = new CellLayers(frame);
    rises = new CubicSheet(frame.grid(), xs, ys);
    slopes = new CubicSheet(frame.grid(), xs, ys);
    amplitudes = new CubicSheet(frame.grid(), xs, ys);
    marks = new CubicSheet(frame.grid(), xs, ys);
    unmarked = new double[xs.length];
    Arrays.fill(unmarked, 1);
  }

  PixelBed ground(PlaneFormula bed, Frame frame, WaveScales scales, Theme theme) {
    return new PixelBed(bed, xs, ys, frame, scales, theme);
  }

  Raster drawWater(Frame frame, WaveScales scales, PixelBed ground, Shades shades) {
    layers.load(frame);
    double[] rise = layers.rise(scales.level());
    rises.load(rise);
    layers.measure(rise, scales.wavelength());
    slopes.load(layers.slopes());
    amplitudes.load(layers.amplitudes());
    double[] marked = layers.marks();
    if (marked != null) {
      marks.load(marked);
    }
    for (int j = 0; j < ys.length; j++) {
      double[] row = rises.row(j);
      waterRow(j, row, scales, ground.heights(), shades);
      if (marked != null || ground.highest() > -scales.depth() / 2) {
        shoreRow(j, row, marked == null ? unmarked : marks.row(j), scales.film(), ground);
      }
      raster.setRow(ys.length - 1 - j, colors);
    }
    return raster;
  }

  private void waterRow(int j, double[] rise, WaveScales scales, double[] bed, Shades shades) {
    double[] slope = slopes.row(j);
    double[] amplitude = amplitudes.row(j);
    int[] row = colors;
    int start = j * row.length;
    double perDepth = Shades.DEPTHS / scales.depth();
    double usual = 1 / scales.bright();
    // The sky is brighter towards the sun.
    double sky = 0.14 * j / ys.length;
    double fading = 0.16 / row.length;
    for (int i = 0; i < row.length; i++) {
      double light = shades.light(usual * rise[i], usual * slope[i], usual * amplitude[i]);
      row[i] = shades.color(perDepth * (rise[i] - bed[start + i]), light + sky - fading * i);
    }
  }

  /** Lays foam and sand over the water. */
  private void shoreRow(int j, double[] rise, double[] mark, double film, PixelBed ground) {
    double[] bed = ground.heights();
    double[] tile = Grain.TILE;
    int[] row = colors;
    int start = j * row.length;
    for (int i = 0; i < row.length; i++) {
      if (mark[i] > 1.02) {
        double grain = tile[j % Grain.SIDE * Grain.SIDE + i % Grain.SIDE];
        double foam = Math.max(0, Math.min(0.95, 1.6 * (mark[i] - 1) - 0.7 * grain));
        row[i] = Colors.mix(row[i], 0xffffffff, foam);
      }
      double depth = rise[i] - bed[start + i];
      if (depth < film) {
        int sand = ground.sand(start + i, 3 * mark[i] - 1);
        row[i] = depth > 0 ? Colors.mix(sand, row[i], depth / film) : sand;
      }
    }
  }

  /** The land is that of still water, so that the map stands still. */
  Raster drawHeights(Frame frame, WaveScales scales, PixelBed ground, ColorMap map) {
    layers.load(frame);
    rises.load(layers.carry(BasinFields.HEIGHT, 0));
    double[] bed = ground.heights();
    double film = scales.film();
    for (int j = 0; j < ys.length; j++) {
      double[] heights = rises.row(j);
      for (int i = 0, pixel = j * xs.length; i < heights.length; i++, pixel++) {
        int color = map.color(heights[i]);
        double cover = Math.max(0, -bed[pixel] / film);
        colors[i] = cover < 1 ? Colors.mix(ground.sand(pixel), color, cover) : color;
      }
      raster.setRow(ys.length - 1 - j, colors);
    }
    return raster;
  }
}
