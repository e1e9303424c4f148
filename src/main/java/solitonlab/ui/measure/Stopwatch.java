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

  /** NaN before it has been started. */
  double reading(double time) {
    return Math.abs((isRunning() ? time : stop) - start);
  }
}
