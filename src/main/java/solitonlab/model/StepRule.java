package solitonlab.model;

/** How the time step is chosen. */
public sealed interface StepRule {
  /** The stability rule and a bound on the error in time. */
  record Auto() implements StepRule {}

  /** The stability rule alone. */
  record Cfl() implements StepRule {}

  /** The same step throughout, but for the last, which ends on the end time. */
  record Fixed(double step) implements StepRule {}
}
