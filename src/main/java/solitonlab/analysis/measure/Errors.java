package solitonlab.analysis.measure;

import solitonlab.grid.Profile;
import solitonlab.model.Frame;
import solitonlab.model.Problem;

/** A frame's error by its model's measure; for a wave of several fields, the largest. */
public final class Errors {
  private Errors() {}

  /** Against the exact solution, or NaN if no field has one. */
  public static double against(Problem problem, Frame frame) {
    double largest = -1;
    for (int field = 0; field < problem.waveCount(); field++) {
      Profile exact = problem.fields().get(field).exact();
      if (exact != null) {
        double[] truth = frame.grid().interpolate(exact, frame.time());
        largest = Math.max(largest, problem.model().error(frame, field, truth));
      }
    }
    return largest < 0 ? Double.NaN : largest;
  }

  /** Against another frame of the same time, on any grid. */
  public static double between(Problem problem, Frame frame, Frame finer) {
    double largest = 0;
    for (int field = 0; field < problem.waveCount(); field++) {
      double[] truth = problem.model().readout().transfer(finer, field, frame.grid());
      largest = Math.max(largest, problem.model().error(frame, field, truth));
    }
    return largest;
  }
}
