package solitonlab.ui.basin.diorama;

/**
 * Gives a moving picture fewer pixels on a device that cannot keep up, as without a graphics chip.
 */
final class Sharpness {
  /**
   * Milliseconds between pictures. A level halves the pixels, so QUICK must be under half of SLOW,
   * or the level would swing.
   */
  private static final double SLOW = 60;

  private static final double QUICK = 22;

  /** After so long without a change, a picture counts as still. */
  private static final double SETTLING = 300;

  /** So many pictures in a row change the level. */
  private static final int SLOW_RUN = 3;

  private static final int QUICK_RUN = 60;
  private static final int LOWEST = 3;

  private int level;
  private int slow;
  private int quick;
  private double changedAt = Double.NEGATIVE_INFINITY;
  private double begunAt = Double.NaN;

  /** The share of the full width for a picture that is drawn now. A still one has all of it. */
  double share(double now, boolean changed) {
    return changed || now - changedAt < SETTLING ? Math.pow(2, -level / 2.0) : 1;
  }

  /** A changed picture was drawn between these times. */
  void drawn(double start, double end, boolean playing) {
    changedAt = end;
    begunAt = playing ? start : Double.NaN;
    if (!playing) {
      note(end - start, false);
    }
  }

  /**
   * Notes that a painting begins. A graphics chip draws in the background, so the cost of a moving
   * picture is the time from its start to the start of the next painting.
   */
  void painting(double now) {
    if (!Double.isNaN(begunAt)) {
      note(now - begunAt, true);
      begunAt = Double.NaN;
    }
  }

  private void note(double took, boolean playing) {
    slow = took > SLOW ? slow + 1 : 0;
    quick = playing && took < QUICK ? quick + 1 : 0;
    if (slow == SLOW_RUN || quick == QUICK_RUN) {
      level = Math.max(0, Math.min(LOWEST, level + (slow > 0 ? 1 : -1)));
      slow = 0;
      quick = 0;
    }
  }
}
