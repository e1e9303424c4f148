package solitonlab.model;

import solitonlab.numerics.Interval;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** An optional part of a {@link Discretization}: it knows when a solution has run away, and why. */
public interface BlowUpGuard {
  /** For a run that goes on from this state. */
  BlowUpWatch blowUpWatch(State first);

  /** Blames the setting that most likely let the solution run away after this state. */
  InputException blowUp(State last, double stableStep);

  /** The discretization's own guard, or else one that waits for an overflow and blames the step. */
  static BlowUpGuard of(Discretization discretization) {
    if (discretization instanceof BlowUpGuard own) {
      return own;
    }
    return new BlowUpGuard() {
      @Override
      public BlowUpWatch blowUpWatch(State first) {
        return (grid, values) -> !Double.isFinite(Interval.spanning(values[0]).length());
      }

      @Override
      public InputException blowUp(State last, double stableStep) {
        return new InputException(
            "dt", Message.of("run.blowUp.step", Numbers.significant(last.time(), 4)));
      }
    };
  }
}
