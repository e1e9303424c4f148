package solitonlab.water;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The height that the paddle sends in: its formula, in which a sine with a new period goes on in
 * the old phase, plus a cubic that takes up any jump in height within half a period.
 */
public final class PaddleSignal {
  /** After the sines' phases, the row holds the cubic's start, duration and first height. */
  private static final int SINCE = Paddle.MOST_SINES;

  private static final int EASING = SINCE + 1;
  private static final int GAP = SINCE + 2;
  private static final int STOPPED = SINCE + 3;
  public static final int SIZE = SINCE + 4;

  /** Two sines have one period if their angles grow alike to within this share. */
  private static final double ROUNDING = 1e-13;

  private final @Nullable Paddle formula;
  private final double frequency;
  private final double[] row;

  /** The row is part of a state. While it is all zeros, the signal is just the formula. */
  public PaddleSignal(@Nullable Paddle formula, double frequency, double[] row) {
    this.formula = formula;
    this.frequency = frequency;
    this.row = row;
  }

  public double at(double time) {
    double own = isStopped() || formula == null ? 0 : formula.at(time, row);
    // The source also reads the time before a change, where the cubic is mirrored.
    double elapsed = Math.abs(time - row[SINCE]);
    if (row[EASING] == 0 || elapsed >= row[EASING]) {
      return own;
    }
    double s = elapsed / row[EASING];
    return own + (1 - s) * (1 - s) * (1 + 2 * s) * row[GAP];
  }

  /** Whether it is 0 from this time on. */
  public boolean restsFrom(double time) {
    return (isStopped() || formula == null)
        && (row[EASING] == 0 || time >= row[SINCE] + row[EASING]);
  }

  /** Whether a hand holds it. */
  public boolean isStopped() {
    return row[STOPPED] != 0;
  }

  /**
   * Goes on from another signal without a jolt. The row must start as a copy of the other's.
   *
   * @param before null to start from rest
   * @param beat the time in which a long wave travels one depth
   */
  public void takeOver(@Nullable PaddleSignal before, double time, boolean stopped, double beat) {
    Arrays.fill(row, 0, Paddle.MOST_SINES, 0);
    if (before != null) {
      takePhases(before, time, beat);
    }
    row[STOPPED] = stopped ? 1 : 0;
    double height = before == null ? 0 : before.at(time);
    if (height != at(time)) {
      row[EASING] = 0;
      row[GAP] = height - at(time);
      row[SINCE] = time;
      row[EASING] =
          Math.max(4 * beat, frequency > 0 ? Math.min(Math.PI / frequency, 12 * beat) : 0);
    }
  }

  /**
   * A sine whose period the old formula had too keeps the old phase, so an edit of its angle acts
   * as it is written. A sine with a new period goes on from the angle of the sine that it replaces.
   */
  private void takePhases(PaddleSignal before, double time, double beat) {
    double[] old = before.angles(time);
    double[] oldLater = before.angles(time + beat);
    double[] now = angles(time);
    double[] later = angles(time + beat);
    for (int i = 0; i < now.length; i++) {
      int same = -1;
      for (int k = 0; k < old.length && same != i; k++) {
        double gained = later[i] - now[i] - (oldLater[k] - old[k]);
        same = Math.abs(gained) <= ROUNDING * (Math.abs(later[i]) + Math.abs(old[k])) ? k : same;
      }
      if (same >= 0) {
        row[i] = before.row[same];
      } else if (now.length == old.length && Double.isFinite(old[i] - now[i])) {
        row[i] = old[i] + before.row[i] - now[i];
      }
    }
  }

  private double[] angles(double time) {
    return formula == null ? new double[0] : formula.angles(time);
  }
}
