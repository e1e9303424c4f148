package solitonlab.tank.hand;

import solitonlab.model.Touch;

/** The touches that only a tank knows. A lag is the time in which the model follows a hand. */
public final class TankTouches {
  /** A finger in the water. The numbers are its x, how deep it presses, its width and the lag. */
  public static final String PUSH = "push";

  /** A hand on the paddle. The numbers are how far it is from rest, and the lag. */
  public static final String STROKE = "stroke";

  private TankTouches() {}

  public static Touch push(double x, double depth, double width, double lag) {
    return new Touch(PUSH, new double[] {x, depth, width, lag});
  }

  public static Touch stroke(double distance, double lag) {
    return new Touch(STROKE, new double[] {distance, lag});
  }
}
