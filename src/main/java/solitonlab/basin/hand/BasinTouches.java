package solitonlab.basin.hand;

import solitonlab.model.Touch;

/** The touch that only a basin knows. */
public final class BasinTouches {
  /** A finger in the water. The numbers are its x and y, how deep it presses, and its lag. */
  public static final String STIR = "stir";

  private BasinTouches() {}

  public static Touch stir(double x, double y, double depth, double lag) {
    return new Touch(STIR, new double[] {x, y, depth, lag});
  }
}
