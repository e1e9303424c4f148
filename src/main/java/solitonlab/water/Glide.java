package solitonlab.water;

/**
 * A number that follows a hand smoothly: to + (from - to) exp(-(t - since) / lag). A row of the
 * state holds from - to, to, since and lag, from the index first on.
 */
public record Glide(double[] row, int first) {
  public static final int SIZE = 4;

  /** After this many lags it has arrived. */
  private static final double LAGS = 30;

  /** After this many lags it is slow, and needs no short steps. */
  private static final double BRISK_LAGS = 5;

  public double target() {
    return row[first + 1];
  }

  public double lag() {
    return row[first + 3];
  }

  public double at(double time) {
    return target() + left(time);
  }

  public double rate(double time) {
    return lag() > 0 ? -left(time) / lag() : 0;
  }

  /** The longest step that follows it. */
  public double longestStep(double time) {
    return lag() > 0 && time - row[first + 2] < BRISK_LAGS * lag()
        ? lag() / 2
        : Double.POSITIVE_INFINITY;
  }

  /** Sets out from where it is, no faster than the top speed. */
  public void aim(double time, double target, double lag, double topSpeed) {
    double from = at(time);
    row[first] = from - target;
    row[first + 1] = target;
    row[first + 2] = time;
    row[first + 3] = Math.max(lag, Math.abs(target - from) / topSpeed);
  }

  public void jumpTo(double value) {
    row[first] = 0;
    row[first + 1] = value;
  }

  private double left(double time) {
    double elapsed = time - row[first + 2];
    return elapsed < LAGS * lag() ? row[first] * Math.exp(-elapsed / lag()) : 0;
  }
}
