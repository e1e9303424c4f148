package solitonlab.ui.basin.picture;

import solitonlab.basin.setup.PlaneFormula;
import solitonlab.model.Frame;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.water.Palette;

/** The bed at every pixel, from its formula, with its colour where it is dry. */
final class PixelBed {
  private final int width;
  private final double[] heights;
  private final int[] sands;
  private final Palette palette;
  private final double relief;
  private final double highest;

  /** Samples the bed at the pixels' centres. Its heights count from the still level. */
  PixelBed(
      PlaneFormula bed, double[] xs, double[] ys, Frame frame, WaveScales scales, Theme theme) {
    width = xs.length;
    heights = new double[width * ys.length];
    sands = new int[heights.length];
    palette = Palette.of(theme);
    bed.sample(xs, ys, frame.time(), heights);
    for (int pixel = 0; pixel < heights.length; pixel++) {
      heights[pixel] -= scales.level();
    }
    highest = Interval.spanning(heights).to();
    // A slope that climbs one depth in a twelfth of the basin is fully shaded.
    relief = frame.grid().x().side().length() / (12 * scales.depth() * (xs[1] - xs[0]));
  }

  /** Row by row, from the front. */
  double[] heights() {
    return heights;
  }

  double highest() {
    return highest;
  }

  /** The colour of dry sand: grainy, and lit from the upper left. */
  int sand(int pixel) {
    if (sands[pixel] == 0) {
      double right = heights[pixel % width + 1 < width ? pixel + 1 : pixel - 1] - heights[pixel];
      double above = heights[pixel + width < heights.length ? pixel + width : pixel];
      double facing = 0.8 * (pixel % width + 1 < width ? right : -right);
      facing -= 0.6 * (above - heights[pixel]);
      double light = 0.6 * Elementary.tanh(relief * facing) + 0.3 * (Grain.at(pixel) - 0.5);
      sands[pixel] =
          light > 0
              ? Colors.mix(palette.sand(), 0xfffff6dc, 0.6 * light)
              : Colors.mix(palette.sand(), palette.shade(), -light);
    }
    return sands[pixel];
  }

  /** The same, darkened by a wetness from 0 to 1. */
  int sand(int pixel, double wetness) {
    int dry = sand(pixel);
    return wetness > 0 ? Colors.mix(dry, 0xff5a4020, 0.3 * Math.min(1, wetness)) : dry;
  }
}
