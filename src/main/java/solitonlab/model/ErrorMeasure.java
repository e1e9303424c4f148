package solitonlab.model;

import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;

/**
 * How a model measures the relative error of a frame's field, given the truth at its nodes.
 *
 * @param norm that of tables
 * @param inPicture as the accuracy badge counts it: against what the picture shows of the field
 */
public record ErrorMeasure(Norm norm, Gap inTables, Gap inPicture) {
  /** The paper's measure, max|u - truth| / max|truth|. */
  public static final ErrorMeasure MAXIMUM =
      new ErrorMeasure(Norm.MAXIMUM, ErrorMeasure::largestGap, ErrorMeasure::largestGap);

  /** One measure. */
  @FunctionalInterface
  public interface Gap {
    double of(Problem problem, Frame frame, int field, double[] truth);
  }

  private static double largestGap(Problem problem, Frame frame, int field, double[] truth) {
    double size = Interval.spanning(truth).magnitude();
    return Vectors.distance(frame.fields()[field], truth) / (size > 0 ? size : 1);
  }
}
