package solitonlab.kdv;

import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.grid.Grid;
import solitonlab.model.Frame;
import solitonlab.model.GridReadout;

/** Reads the frames of an equation without dispersion, whose polynomials overshoot at a shock. */
final class ShockReadout extends GridReadout {
  @Override
  public Curve curve(Frame frame, int field, double y) {
    double[] row =
        frame
            .grid()
            .mapLines(
                frame.fields()[field],
                (axis, line) -> line,
                (axis, line) -> new double[] {bounded(axis, line).value(y)});
    return bounded(frame.grid().x(), row);
  }

  @Override
  public double[] sample(Frame frame, int field, int columns, int rows) {
    return frame.grid().mapLines(frame.fields()[field], evenly(columns), evenly(rows));
  }

  private static Grid.LineMap evenly(int count) {
    return (axis, line) -> bounded(axis, line).values(axis.side().range().evenPlaces(count));
  }

  /** Straight lines cannot overshoot, and the ringing of Fourier modes is that method's own. */
  private static Curve bounded(Axis axis, double[] line) {
    return axis.degree() == 1 ? axis.curve(line) : new BoundedCurve(axis, line);
  }
}
