package solitonlab.model;

/** One method's way to advance a {@link State}'s values on a fixed grid. */
public interface Stepper {
  /** Starts again from these values, which it copies. */
  void load(double[][] values);

  /** The current values. The next step overwrites them. */
  double[][] values();

  /** Takes the values from this time to a later one. */
  void step(double time, double size);

  /** The step that the method's stability rule allows now; infinite if nothing moves. */
  double stableStep();

  /** The order in time, or 0 if single steps cannot be compared to measure the error. */
  int order();
}
