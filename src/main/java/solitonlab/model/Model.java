package solitonlab.model;

import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** An equation with its coefficients, as the rest of the program sees it. */
public interface Model {
  Invariants invariants();

  /** A bound on the speed at which this frame's waves travel along x (0) or y (1). */
  double speedBound(Frame frame, int direction);

  default Readout readout() {
    return Readout.PLAIN;
  }

  /** Null unless the model is of real water over a bed. */
  default @Nullable Water water() {
    return null;
  }

  default Units units() {
    return Units.NONE;
  }

  default SolitaryWaves solitaryWaves() {
    return (height, x) -> {
      throw new InputException("", Message.of("soliton.noDispersion"));
    };
  }

  /** A time in which much happens: the span of an endless run. */
  default double timeScale(Frame first) {
    double speed = speedBound(first, 0);
    return speed > 0 && Double.isFinite(speed) ? first.grid().x().side().length() / speed : 1;
  }

  /**
   * The relative error of one of a frame's fields, given the truth at its nodes. This is the
   * paper's measure, max|u - truth| / max|truth|.
   */
  default double error(Frame frame, int field, double[] truth) {
    double size = Interval.spanning(truth).magnitude();
    return Vectors.distance(frame.fields()[field], truth) / (size > 0 ? size : 1);
  }

  /** The norm that {@link #error} is in. */
  default Norm norm() {
    return Norm.MAXIMUM;
  }

  /**
   * {@link #error} as the accuracy badge counts it: against what the picture shows of the field.
   */
  default double pictureError(Problem problem, Frame frame, int field, double[] truth) {
    return error(frame, field, truth);
  }

  /** The solitons that theory promises. Throws an {@link InputException} if it has no word. */
  default SolitonForecast forecast(Problem problem) {
    throw new InputException("", Message.of("predict.needsLine"));
  }

  /** Whether a source feeds the wave, so that its size at the start says nothing of the run. */
  default boolean isForced() {
    return false;
  }
}
