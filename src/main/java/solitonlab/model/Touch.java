package solitonlab.model;

import java.util.List;

/**
 * Something that is done to a running wave, and is no part of its set-up. A model ignores a kind
 * that it does not know.
 *
 * @param numbers their meaning goes with the kind
 */
public record Touch(String kind, double[] numbers) {
  /** Brings the wave to rest. */
  public static final Touch CALM = new Touch("calm", new double[0]);

  /** Ends whatever a hand is doing. */
  public static final Touch LET_GO = new Touch("let go", new double[0]);

  /** Has the extremes that a run keeps of each place count from now on. */
  public static final Touch FORGET_EXTREMES = new Touch("forget extremes", new double[0]);

  /** Adds a solitary wave, or in a basin drops a stone. The numbers are its height, x and y. */
  public static final String WAVE = "wave";

  public static Touch wave(double height, double x, double y) {
    return new Touch(WAVE, new double[] {height, x, y});
  }

  public boolean is(Touch other) {
    return kind.equals(other.kind);
  }

  public boolean isAmong(List<Touch> touches) {
    for (Touch touch : touches) {
      if (is(touch)) {
        return true;
      }
    }
    return false;
  }
}
