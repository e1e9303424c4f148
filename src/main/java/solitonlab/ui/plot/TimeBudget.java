package solitonlab.ui.plot;

import java.util.function.DoubleSupplier;

/**
 * The time that one painting may spend on work that can wait for the next. Large plots fill in over
 * several paintings, so the page keeps answering on a slow device.
 */
public final class TimeBudget {
  private final DoubleSupplier clock;
  private final double millis;
  private double deadline;
  private boolean ranOut;

  /** Each task gets this many milliseconds on the clock, from its first piece of work. */
  public TimeBudget(DoubleSupplier clock, double millis) {
    this.clock = clock;
    this.millis = millis;
  }

  public static TimeBudget unlimited() {
    return new TimeBudget(() -> 0, 1);
  }

  /** Whether a task that has done this many pieces may do another. Every task may do one. */
  public boolean allows(int done) {
    double now = clock.getAsDouble();
    if (done == 0) {
      deadline = now + millis;
    }
    boolean allowed = done == 0 || now < deadline;
    ranOut |= !allowed;
    return allowed;
  }

  /** Notes that something was left for the next painting. */
  public void postpone() {
    ranOut = true;
  }

  /** Whether another painting is needed. */
  public boolean hasLeftovers() {
    return ranOut;
  }
}
