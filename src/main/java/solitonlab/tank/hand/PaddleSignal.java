package solitonlab.tank.hand;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.tank.basin.Survey;

/**
 * The height that the paddle sends in: its formula, shifted in time so that a new period goes on in
 * the old phase, plus a cubic that takes up any jump in height within half a period.
 */
public final class PaddleSignal {
  private static final int SHIFT = 0;
  private static final int SINCE = 1;
  private static final int EASING = 2;
  private static final int GAP = 3;
  private static final int STOPPED = 4;
  public static final int SIZE = 5;

  /** In radians: the spacing of differences. */
  private static final double SPACING = 1e-2;

  /** A formula counts as one sine where its frequency is within this share of its mean. */
  private static final double PURITY = 0.3;

  private final @Nullable DoubleUnaryOperator formula;
  private final double frequency;
  private final double[] row;

  /** It lives in this row of a state. With one of zeros it is the formula, if there is any. */
  public PaddleSignal(Survey survey, double[] row) {
    formula = survey.tank().paddle();
    frequency = survey.paddle().frequency();
    this.row = row;
  }

  public double at(double time) {
    double own = isStopped() || formula == null ? 0 : formula.applyAsDouble(time + row[SHIFT]);
    double elapsed = time - row[SINCE];
    if (row[EASING] == 0 || elapsed >= row[EASING]) {
      return own;
    }
    double s = elapsed / row[EASING];
    return own + (1 - s) * (1 - s) * (1 + 2 * s) * row[GAP];
  }

  /** Whether a hand holds it. */
  public boolean isStopped() {
    return row[STOPPED] != 0;
  }

  /**
   * Goes on from another signal without a jolt. This one's row must start as a copy of that one's.
   *
   * @param before null to start from rest
   * @param beat the time in which a long wave travels one depth
   */
  public void takeOver(@Nullable PaddleSignal before, double time, boolean stopped, double beat) {
    if (before != null && before.isStopped() == stopped && before.isLike(this, time, beat)) {
      return;
    }
    double ratio =
        before == null ? 1 : localFrequency(time) / before.localFrequency(time + row[SHIFT]);
    if (before != null && Math.abs(ratio - 1) > SPACING * SPACING) {
      double turn = (before.phase(time + row[SHIFT]) - phase(time)) / (2 * Math.PI);
      row[SHIFT] = 2 * Math.PI * (turn - Math.floor(turn + 0.5)) / localFrequency(time);
    }
    row[STOPPED] = stopped ? 1 : 0;
    row[EASING] = 0;
    row[GAP] = (before == null ? 0 : before.at(time)) - at(time);
    row[SINCE] = time;
    row[EASING] = Math.max(4 * beat, frequency > 0 ? Math.min(Math.PI / frequency, 12 * beat) : 0);
  }

  private boolean isLike(PaddleSignal other, double time, double beat) {
    boolean same = true;
    for (double later : new double[] {0, 1.3, 7.9, 43}) {
      same &= at(time + later * beat) == other.at(time + later * beat);
    }
    return same;
  }

  /** φ of A sin φ. */
  private double phase(double time) {
    return Math.atan2(localFrequency(time) * derivative(0, time), derivative(1, time));
  }

  /**
   * A sine has f'' = -ω² f, and the same for its slope where f is near 0. NaN for anything else.
   */
  private double localFrequency(double time) {
    if (formula == null || frequency == 0) {
      return Double.NaN;
    }
    double value = frequency * derivative(0, time);
    double slope = derivative(1, time);
    double local =
        Math.sqrt(
            -(value * frequency * derivative(2, time) + slope * derivative(3, time))
                / (value * value + slope * slope));
    return Math.abs(local / frequency - 1) < PURITY ? local : Double.NaN;
  }

  private double derivative(int order, double time) {
    double spacing = SPACING / frequency;
    return order == 0
        ? Objects.requireNonNull(formula).applyAsDouble(time)
        : (derivative(order - 1, time + spacing / 2) - derivative(order - 1, time - spacing / 2))
            / spacing;
  }
}
