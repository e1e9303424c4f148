package solitonlab.ui.scene;

import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.ui.state.History;

/** Interpolates linearly in time between two computed frames, so that slow motion is smooth. */
public final class FrameBlend {
  /**
   * If any value changes by more than this share of its field's range, the wave has moved too far
   * to interpolate: the blend would show two half-height crests in place of one.
   */
  private static final double MOST_CHANGE = 0.15;

  private FrameBlend() {}

  /** The frame to draw at a time: a blend if that is safe, and else the last frame before it. */
  public static Frame at(History history, double time, Depiction depiction) {
    // A shoreline jumps by a whole node at a time, and that must not stop the blending.
    boolean limited = !depiction.has(Depiction.Trait.MOVING_EDGES);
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
      double allowed =
          limited ? MOST_CHANGE * Interval.spanning(from).length() : Double.POSITIVE_INFINITY;
      for (int i = 0; i < from.length; i++) {
        if (Math.abs(to[i] - from[i]) > allowed) {
          return before;
        }
        fields[field][i] = from[i] + weight * (to[i] - from[i]);
      }
    }
    double[] tallies = before.tallies().clone();
    for (int i = 0; i < tallies.length; i++) {
      // A tally such as the run-up jumps from 0 when it begins, and back to 0 when it is reset.
      boolean continuous = tallies[i] != 0 && after.tallies()[i] != 0;
      tallies[i] += continuous ? weight * (after.tallies()[i] - tallies[i]) : 0;
    }
    return new Frame(time, before.steps(), before.grid(), fields, tallies);
  }
}
