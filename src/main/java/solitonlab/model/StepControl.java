package solitonlab.model;

/** Chooses the steps of one stepper. */
@FunctionalInterface
public interface StepControl {
  /** The size of the step from this time. */
  double next(double time);

  /** The rule's fixed step, or else the longest that is stable and within the limit. */
  static StepControl stable(StepRule rule, Stepper stepper, double longest) {
    return time ->
        rule instanceof StepRule.Fixed fixed
            ? fixed.step()
            : Math.min(longest, stepper.stableStep());
  }
}
