package solitonlab.ui.access;

/**
 * Decides when the summary is worth saying aloud. A wave that has come to rest always is. A moving
 * one is only when it is new or has gained or lost a crest, and then seldom, and not in a replay.
 */
final class AnnouncementPolicy {
  static final double QUIET_SECONDS = 8;

  private static final int UNTOLD = -1;

  private int toldCrests = UNTOLD;
  private double toldAt = Double.NEGATIVE_INFINITY;

  /** Another simulation has begun. */
  void forget() {
    toldCrests = UNTOLD;
  }

  boolean allows(int crests, boolean moving, boolean replay, double seconds) {
    boolean news = crests != toldCrests && !replay && seconds - toldAt >= QUIET_SECONDS;
    if (moving && !news) {
      return false;
    }
    toldCrests = crests;
    toldAt = seconds;
    return true;
  }
}
