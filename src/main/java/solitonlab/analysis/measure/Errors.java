package solitonlab.analysis.measure;

import solitonlab.grid.Profile;
import solitonlab.model.ErrorMeasure;
import solitonlab.model.Frame;
import solitonlab.model.Problem;

/** A frame's error by one of its model's measures; for a wave of several fields, the largest. */
public final class Errors {
  private Errors() {}

  /** In the norm of tables, against the exact solution; NaN if no field has one. */
  public static double against(Problem problem, Frame frame) {
    return toExact(problem, frame, problem.model().errorMeasure().inTables());
  }

  /** In the norm of tables, against another frame of the same time, on any grid. */
  public static double between(Problem problem, Frame frame, Frame finer) {
    return toFrame(problem, frame, finer, problem.model().errorMeasure().inTables());
  }

  /** {@link #against}, as the accuracy badge counts it. */
  public static double inPictureAgainst(Problem problem, Frame frame) {
    return toExact(problem, frame, problem.model().errorMeasure().inPicture());
  }

  /** {@link #between}, as the accuracy badge counts it. */
  public static double inPictureBetween(Problem problem, Frame frame, Frame finer) {
    return toFrame(problem, frame, finer, problem.model().errorMeasure().inPicture());
  }

  private static double toExact(Problem problem, Frame frame, ErrorMeasure.Gap measure) {
    double largest = -1;
    for (int field = 0; field < problem.waveCount(); field++) {
      Profile exact = problem.fields().get(field).exact();
      if (exact != null) {
        double[] truth = frame.grid().interpolate(exact, frame.time());
        largest = Math.max(largest, measure.of(problem, frame, field, truth));
      }
    }
    return largest < 0 ? Double.NaN : largest;
  }

  private static double toFrame(
      Problem problem, Frame frame, Frame finer, ErrorMeasure.Gap measure) {
    double largest = 0;
    int judged = problem.model().errorMeasure().judgedField();
    int end = judged < 0 ? problem.waveCount() : judged + 1;
    for (int field = Math.max(0, judged); field < end; field++) {
      double[] truth = problem.model().readout().transfer(finer, field, frame.grid());
      largest = Math.max(largest, measure.of(problem, frame, field, truth));
    }
    return largest;
  }
}
