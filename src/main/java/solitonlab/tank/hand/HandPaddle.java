package solitonlab.tank.hand;

import solitonlab.model.Touch;
import solitonlab.water.Glide;

/**
 * The paddle in a hand. As a piston at the speed U it displaces the water hU, which is put in just
 * inside the left end with the momentum that sends it rightwards. That makes a wave of height hU/c.
 */
public final class HandPaddle {
  public static final int SIZE = Glide.SIZE;

  /** The top speed, in speeds of long waves. It is also the tallest wave, in depths. */
  private static final double FASTEST = 0.6;

  /** Let go, it drifts back this many times more slowly than it followed the hand. */
  private static final double RETURN = 12;

  private final Glide stroke;

  /** The row is part of a state. It is all zeros for a paddle at rest. */
  public HandPaddle(double[] row) {
    stroke = new Glide(row, 0);
  }

  /** The height of the wave that a stroke may make in water of this depth. */
  public static double heightOf(Touch stroke, double water) {
    return Math.min(FASTEST * water, Math.abs(stroke.numbers()[0]) / 2);
  }

  public void move(double time, Touch touch, double waveSpeed) {
    stroke.aim(time, touch.numbers()[0], touch.numbers()[1], FASTEST * waveSpeed);
  }

  public void letGo(double time) {
    if (stroke.target() != 0) {
      stroke.aim(time, 0, RETURN * stroke.lag(), Double.POSITIVE_INFINITY);
    }
  }

  /** How far it is from rest. */
  public double distance(double time) {
    return stroke.at(time);
  }

  public double speed(double time) {
    return stroke.rate(time);
  }

  public double longestStep(double time) {
    return stroke.longestStep(time);
  }
}
