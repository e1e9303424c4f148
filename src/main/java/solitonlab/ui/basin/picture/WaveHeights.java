package solitonlab.ui.basin.picture;

import solitonlab.basin.BasinFields;
import solitonlab.model.Frame;

/**
 * The heights of a frame's waves, from crest to trough.
 *
 * @param mean over the water that the waves have reached
 * @param cell where they are highest
 */
public record WaveHeights(double highest, double mean, int cell) {
  /** Water with less than this share of the highest wave has not been reached. */
  private static final double CALM = 0.02;

  public static WaveHeights of(Frame frame) {
    double[] heights = frame.fields()[BasinFields.HEIGHT];
    int cell = 0;
    for (int i = 0; i < heights.length; i++) {
      cell = heights[i] > heights[cell] ? i : cell;
    }
    double sum = 0;
    int count = 0;
    for (double height : heights) {
      if (height > CALM * heights[cell]) {
        sum += height;
        count++;
      }
    }
    return new WaveHeights(heights[cell], sum / Math.max(1, count), cell);
  }

  /** One of the frame's {@link solitonlab.basin.BasinTallies}, or 0 before the run has any. */
  public static double tally(Frame frame, int tally) {
    return tally < frame.tallies().length ? frame.tallies()[tally] : 0;
  }
}
