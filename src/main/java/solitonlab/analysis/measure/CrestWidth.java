package solitonlab.analysis.measure;

import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;

/**
 * A crest's width at half its height.
 *
 * @param level the height at which it is taken
 * @param behind from the crest to its left flank; NaN if it has none
 * @param ahead the same to its right flank
 */
public record CrestWidth(double level, double behind, double ahead) {
  private static final int HALVINGS = 30;

  /** The height is above zero, or above the lowest point of a wave that never crosses zero. */
  public static CrestWidth of(Frame frame, int field, Crest crest) {
    double lowest = Interval.spanning(frame.fields()[field]).from();
    double level = (crest.height() + (crest.height() > 0 ? Math.max(lowest, 0) : lowest)) / 2;
    Axis axis = frame.grid().x();
    Curve curve = axis.curve(frame.fields()[field]);
    return new CrestWidth(
        level, flank(axis, curve, crest, level, -1), flank(axis, curve, crest, level, 1));
  }

  public double length() {
    return behind + ahead;
  }

  /** NaN if a taller wave or the end of the domain comes first. */
  private static double flank(Axis axis, Curve curve, Crest crest, double level, int direction) {
    Side side = axis.side();
    double stride = side.length() / axis.size();
    double reach = direction > 0 ? side.to() - crest.x() : crest.x() - side.from();
    reach = side.isPeriodic() ? side.length() : reach;
    double ceiling = crest.height() + 0.02 * (crest.height() - level);
    for (int count = 1; count * stride <= reach; count++) {
      double value = curve.value(side.inside(crest.x() + direction * count * stride));
      if (value > ceiling) {
        break;
      } else if (value <= level) {
        double distance = (count - 0.5) * stride;
        double change = stride / 4;
        for (int i = 0; i < HALVINGS; i++) {
          boolean above = curve.value(side.inside(crest.x() + direction * distance)) > level;
          distance += above ? change : -change;
          change /= 2;
        }
        return distance;
      }
    }
    return Double.NaN;
  }
}
