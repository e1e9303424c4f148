package solitonlab.ui.scene;

import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.ui.state.History;

/** Fills the gaps between frames in slow motion. */
public final class FrameBlend {
  /** Frames that differ by more than this part of their range would blend into a false shape. */
  private static final double CLOSE = 0.15;

  private FrameBlend() {}

  /** The frame to draw at a time within the history. */
  public static Frame at(History history, double time, Depiction depiction) {
    double close = depiction.has(Depiction.Trait.MOVING_EDGES) ? Double.POSITIVE_INFINITY : CLOSE;
    int index = history.indexAt(time);
    Frame before = history.get(index);
    if (index + 1 == history.size() || time <= before.time()) {
      return before;
    }
    Frame after = history.get(index + 1);
    if (!before.grid().equals(after.grid())) {
      return before;
    }
    double weight = (time - before.time()) / (after.time() - before.time());
    double[][] fields = new double[before.fields().length][before.fields()[0].length];
    for (int field = 0; field < fields.length; field++) {
      double[] from = before.fields()[field];
      double[] to = after.fields()[field];
      double allowed = close * Interval.spanning(from).length();
      for (int i = 0; i < from.length; i++) {
        if (Math.abs(to[i] - from[i]) > allowed) {
          return before;
        }
        fields[field][i] = from[i] + weight * (to[i] - from[i]);
      }
    }
    double[] tallies = new double[before.tallies().length];
    Vectors.combine(tallies, 1 - weight, before.tallies(), weight, after.tallies());
    return new Frame(time, before.steps(), before.grid(), fields, tallies);
  }
}
