package solitonlab.ui.measure;

/** Measures the simulation's time, so that a slow or paused picture does not spoil the reading. */
final class Stopwatch {
  private double start = Double.NaN;
  private double stop = Double.NaN;

  boolean isRunning() {
    return !Double.isNaN(start) && Double.isNaN(stop);
  }

  /** Stops it, or starts it from zero. */
  void press(double time) {
    boolean running = isRunning();
    start = running ? start : time;
    stop = running ? time : Double.NaN;
  }

  /**
   * Called when playback loops from this time back to the run's start. A running watch stops, since
   * a reading across the loop would mean nothing, and true is returned. A watch that has counted
   * nothing yet counts from the run's start.
   */
  boolean repeat(double time, double runStart) {
    if (isRunning() && time == start) {
      start = runStart;
    } else if (isRunning()) {
      stop = time;
      return true;
    }
    return false;
  }

  /** NaN before it has been started. */
  double reading(double time) {
    return Math.abs((isRunning() ? time : stop) - start);
  }
}
