package solitonlab.worker.jobs;

import solitonlab.model.Frame;

/** The evenly spaced times after which a run's frames are kept. */
final class FrameSchedule {
  /** The frames of one span hold no more numbers than this. */
  private static final int NUMBERS_PER_SPAN = 14 * 1024 * 1024;

  private final double start;
  private final double horizon;
  private final int intervals;
  private double next = Double.NEGATIVE_INFINITY;

  FrameSchedule(double start, double horizon, int intervals) {
    this.start = start;
    this.horizon = horizon;
    this.intervals = intervals;
  }

  boolean isDue(double time) {
    return time >= next;
  }

  /** Moves on to the first mark after this frame. Large grids get fewer marks. */
  void pass(Frame frame) {
    int numbers = frame.movingFields() * frame.grid().size();
    double spacing = horizon / Math.max(1, Math.min(intervals, NUMBERS_PER_SPAN / numbers - 2));
    // The small allowance keeps a step that ends on a mark, but for rounding, from missing it.
    next = start + spacing * (Math.floor((frame.time() - start) / spacing + 2e-9) + 1 - 1e-9);
  }
}
