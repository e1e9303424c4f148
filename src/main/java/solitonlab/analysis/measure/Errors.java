package solitonlab.analysis.measure;

import solitonlab.grid.Profile;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;

/**
 * The paper's measure of error, max|u - truth| / max|truth| over the nodes; a pair's is the larger.
 */
public final class Errors {
  private Errors() {}

  /** Against the exact solution, or NaN if no field has one. */
  public static double against(Problem problem, Frame frame) {
    double largest = -1;
    for (int field = 0; field < frame.fields().length; field++) {
      Profile exact = problem.fields().get(field).exact();
      if (exact != null) {
        double[] truth = frame.grid().interpolate(exact, frame.time());
        largest = Math.max(largest, relative(frame.fields()[field], truth));
      }
    }
    return largest < 0 ? Double.NaN : largest;
  }

  /** Against another frame of the same time, on any grid. */
  public static double between(Frame frame, Frame finer) {
    double largest = 0;
    for (int field = 0; field < frame.fields().length; field++) {
      double[] truth = finer.grid().transfer(finer.fields()[field], frame.grid());
      largest = Math.max(largest, relative(frame.fields()[field], truth));
    }
    return largest;
  }

  private static double relative(double[] values, double[] truth) {
    double size = Interval.spanning(truth).magnitude();
    return Vectors.distance(values, truth) / (size > 0 ? size : 1);
  }
}
