package solitonlab.model;

/**
 * An equation with its coefficients, as the rest of the program sees it. It may also be the {@link
 * Water.Owner} or the {@link SolitaryWaves.Owner} of further parts.
 */
public interface Model {
  Units units();

  Invariants invariants();

  Readout readout();

  ErrorMeasure errorMeasure();

  /** A bound on the speed at which this frame's waves travel along x (0) or y (1). */
  double speedBound(Frame frame, int direction);

  /** A time in which much happens: the span of an endless run. */
  double timeScale(Frame first);

  /** The time in which a wave of this speed crosses the domain; 1 if it never does. */
  static double crossingTime(Frame frame, double speed) {
    return speed > 0 && Double.isFinite(speed) ? frame.grid().x().side().length() / speed : 1;
  }
}
