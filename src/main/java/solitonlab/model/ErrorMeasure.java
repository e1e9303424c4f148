package solitonlab.model;

import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;

/**
 * How a model measures the relative error of a frame's field, given the truth at its nodes.
 *
 * @param norm the norm that tables of errors name
 * @param inPicture as the accuracy badge counts it: against what the picture shows of the field
 * @param judgedField the field by which two runs are compared, or -1 for the fields of the wave
 */
public record ErrorMeasure(Norm norm, Gap inTables, Gap inPicture, int judgedField) {
  /** The paper's measure, max|u - truth| / max|truth|. */
  public static final ErrorMeasure MAXIMUM =
      new ErrorMeasure(Norm.MAXIMUM, ErrorMeasure::largestGap, ErrorMeasure::largestGap);

  public ErrorMeasure(Norm norm, Gap inTables, Gap inPicture) {
    this(norm, inTables, inPicture, -1);
  }

  /** The relative gap between a frame's field and the truth. */
  @FunctionalInterface
  public interface Gap {
    double of(Problem problem, Frame frame, int field, double[] truth);
  }

  private static double largestGap(Problem problem, Frame frame, int field, double[] truth) {
    double size = Interval.spanning(truth).magnitude();
    return Vectors.distance(frame.fields()[field], truth) / (size > 0 ? size : 1);
  }
}
