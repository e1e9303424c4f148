package solitonlab.ui.basin.picture;

import java.util.Arrays;
import solitonlab.basin.BasinFields;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;

/** Notices a change of the bed by its cells, since every edit makes all the formulas anew. */
public final class BedWatch {
  /** One shape of the bed. The version grows with each change. */
  public record Shape(int version, double highest) {}

  private double[] cells = new double[0];
  private Shape shape = new Shape(0, Double.NaN);

  /** Frames share the array of a bed that stays the same, so the comparison is mostly instant. */
  public Shape shapeIn(Frame frame) {
    double[] next = frame.fields()[BasinFields.BED];
    if (!Arrays.equals(next, cells)) {
      shape = new Shape(shape.version() + 1, Interval.spanning(next).to());
    }
    cells = next;
    return shape;
  }
}
