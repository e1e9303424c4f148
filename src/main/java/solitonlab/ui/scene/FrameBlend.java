package solitonlab.ui.scene;

import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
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
    double[][] fields = before.fields().clone();
    for (int field = 0; field < fields.length; field++) {
      double[] from = before.fields()[field];
      double[] to = after.fields()[field];
      if (from == to) {
        continue;
      }
      fields[field] = new double[from.length];
      double allowed = Double.isFinite(close) ? close * Interval.spanning(from).length() : close;
      for (int i = 0; i < from.length; i++) {
        if (Math.abs(to[i] - from[i]) > allowed) {
          return before;
        }
        fields[field][i] = from[i] + weight * (to[i] - from[i]);
      }
    }
    double[] tallies = before.tallies().clone();
    for (int i = 0; i < tallies.length; i++) {
      // One that begins or is reset, as a run-up is, has no values in between.
      boolean runs = tallies[i] != 0 && after.tallies()[i] != 0;
      tallies[i] += runs ? weight * (after.tallies()[i] - tallies[i]) : 0;
    }
    return new Frame(time, before.steps(), before.grid(), fields, tallies);
  }
}
