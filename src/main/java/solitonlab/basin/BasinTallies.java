package solitonlab.basin;

import solitonlab.model.Frame;

/** The tallies of a basin's frames, by index. A picture of the start has none. */
public final class BasinTallies {
  public static final int VOLUME = 0;
  public static final int ENERGY = 1;

  /** The highest that water has stood on land, above the still level, and where; 0 if never. */
  public static final int RUNUP = 2;

  public static final int RUNUP_X = 3;
  public static final int RUNUP_Y = 4;

  /** The height of the waves that hands have made. */
  public static final int STIRRED = 5;

  public static final int PADDLE_HEIGHT = 6;

  /** From here on, one for each piece of the pressure. */
  static final int CLOCKS = 7;

  private BasinTallies() {}

  /** The time on the own clock of a piece of the pressure, which edits may have set. */
  public static double timeOfPiece(Frame frame, int piece) {
    return frame.time()
        + (CLOCKS + piece < frame.tallies().length ? frame.tallies()[CLOCKS + piece] : 0);
  }
}
