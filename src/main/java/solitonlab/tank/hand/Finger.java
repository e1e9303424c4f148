package solitonlab.tank.hand;

import solitonlab.grid.Side;
import solitonlab.model.Touch;
import solitonlab.numerics.Elementary;
import solitonlab.water.Glide;

/**
 * A finger in the water, as the pressure P B(F) exp(-((x - X) / w)²), with F its speed over that of
 * long waves.
 */
public final class Finger {
  private static final int WIDTH = 2 * Glide.SIZE;
  private static final int WAVE_SPEED = WIDTH + 1;
  public static final int SIZE = WAVE_SPEED + 1;

  /** The finger's top speed, in speeds of long waves. */
  private static final double FASTEST = 16;

  /** From this many wave speeds on, a faster hand pushes harder, by up to this factor. */
  private static final double BRISK = 2;

  private static final double HARDEST = 2.5;

  /** The deepest push, as a share of the depth. */
  private static final double DEEPEST = 0.25;

  /** The pressure is 0 beyond so many widths. */
  private static final double REACH = 6;

  private final double[] row;
  private final Glide place;
  private final Glide depth;

  /** The row is part of a state. It is all zeros for a finger that is out of the water. */
  public Finger(double[] row) {
    this.row = row;
    place = new Glide(row, 0);
    depth = new Glide(row, Glide.SIZE);
  }

  /** How deep a push goes in water of this depth. */
  public static double depthOf(Touch push, double water) {
    return Math.min(push.numbers()[1], DEEPEST * water);
  }

  /** Over dry land it lifts. */
  public void push(double time, Touch push, double water, double gravity) {
    double[] numbers = push.numbers();
    if (!(water > 0)) {
      lift(time);
      return;
    }
    if (depth.target() == 0) {
      place.jumpTo(numbers[0]);
      depth.jumpTo(0);
    }
    row[WIDTH] = numbers[2];
    row[WAVE_SPEED] = Math.sqrt(gravity * water);
    place.aim(time, numbers[0], numbers[3], FASTEST * row[WAVE_SPEED]);
    depth.aim(time, depthOf(push, water), numbers[3], Double.POSITIVE_INFINITY);
  }

  public void lift(double time) {
    if (depth.target() > 0) {
      depth.aim(time, 0, depth.lag(), Double.POSITIVE_INFINITY);
    }
  }

  public double longestStep(double time) {
    return depth.longestStep(time);
  }

  public void addPressure(double time, Side side, double[] places, double[] pressure) {
    if (depth.at(time) == 0) {
      return;
    }
    double peak = depth.at(time) * boost(place.rate(time) / row[WAVE_SPEED]);
    double centre = place.at(time);
    for (int i = 0; i < places.length; i++) {
      double away = side.shortest(places[i] - centre) / row[WIDTH];
      pressure[i] += Math.abs(away) < REACH ? peak * Math.exp(-away * away) : 0;
    }
  }

  /**
   * B. A hand is mostly several times faster than the waves, and a fixed pressure would then pass
   * without a trace. With √(1 + F²) it gives the water the same push at any such speed, and the
   * second factor rewards a brisk hand.
   */
  private static double boost(double froude) {
    return Elementary.hypot(1, froude) * Math.max(1, Math.min(HARDEST, Math.abs(froude) / BRISK));
  }
}
