package solitonlab.tank.scheme;

import solitonlab.model.State;
import solitonlab.tank.hand.Finger;
import solitonlab.tank.hand.HandPaddle;
import solitonlab.water.PaddleSignal;

/**
 * The rows of a tank's {@link State}. The first three have a value at each node, zones included,
 * and one more at the far end if the ends are joined.
 */
public final class TankState {
  public static final int DEPTH = 0;
  public static final int DISCHARGE = 1;
  public static final int FOAM = 2;
  public static final int TALLIES = 3;

  /** The rows of the {@link PaddleSignal}, the {@link Finger} and the {@link HandPaddle}. */
  public static final int PADDLE = 4;

  public static final int FINGER = 5;
  public static final int HAND_PADDLE = 6;

  /** The highest surface so far over land, above the still level, or 0, and where that was. */
  public static final int RUNUP = 0;

  public static final int RUNUP_PLACE = 1;

  /** The volume that has passed the left end of the tank, rightwards. */
  public static final int INFLOW = 2;

  /** The height of the waves that changes have met or made since the water was calm; else 0. */
  public static final int STIRRED = 3;

  /** 1 once a hand has been in the water. */
  public static final int HANDLED = 4;

  /** How many changes have put water in or taken it away. */
  public static final int REFILLS = 5;

  /** Only in frames: the height that the paddle sends in, and how far a hand has pushed it. */
  public static final int PADDLE_HEIGHT = 6;

  public static final int PADDLE_STROKE = 7;

  /** The volume that has passed the right end, rightwards. */
  public static final int OUTFLOW = 8;

  static final int TALLY_COUNT = 9;

  private TankState() {}
}
