package solitonlab.tank.scheme;

/**
 * The rows of a tank's {@link State}. The first three have a value at each node, zones included,
 * and one more at the far end if the ends are joined.
 */
public final class TankState {
  public static final int DEPTH = 0;
  public static final int DISCHARGE = 1;
  public static final int FOAM = 2;
  public static final int TALLIES = 3;

  /** The highest surface so far over land, or 0, and where that was. */
  public static final int RUNUP = 0;

  public static final int RUNUP_PLACE = 1;

  /** The volume that has passed the left end of the tank, rightwards. */
  public static final int INFLOW = 2;

  static final int TALLY_COUNT = 3;

  private TankState() {}
}
