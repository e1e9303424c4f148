package solitonlab.ui.state;

import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Elementary;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** Says when a run will take long, from how it has gone since its first report. */
final class WaitEstimate {
  private static final double SECONDS_TO_JUDGE = 1;
  private static final double MINUTE = 60;
  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;

  private static final double LONG = 2 * MINUTE;

  private final boolean endless;
  private double firstFraction = Double.NaN;
  private double firstSeconds;
  private boolean told;

  /** An endless run is judged by its first span. */
  WaitEstimate(boolean endless) {
    this.endless = endless;
  }

  /**
   * What to say after this report: nothing if it is too early to tell, or the run is quick. It
   * speaks only once.
   */
  @Nullable Message after(double fraction, double seconds) {
    if (Double.isNaN(firstFraction)) {
      firstFraction = fraction;
      firstSeconds = seconds;
    }
    double left = (1 - fraction) * (seconds - firstSeconds) / (fraction - firstFraction);
    if (told || seconds - firstSeconds < SECONDS_TO_JUDGE || !(left >= LONG)) {
      return null;
    }
    told = true;
    if (endless) {
      return Message.of("run.lagging");
    }
    if (left > 2 * DAY) {
      return Message.of("run.days");
    }
    return left < 2 * HOUR
        ? Message.of("run.minutes", rounded(left / MINUTE))
        : Message.of("run.hours", rounded(left / HOUR));
  }

  /** Whether the whole run now looks quick, as it does once a stall at its start has passed. */
  boolean isQuick(double fraction, double seconds) {
    return seconds - firstSeconds < LONG * (fraction - firstFraction);
  }

  private static String rounded(double count) {
    return Numbers.fixed(count < 10 ? count : 5 * Elementary.round(count / 5), 0);
  }
}
