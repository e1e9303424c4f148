package solitonlab.ui.compare;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.text.InputException;
import solitonlab.ui.state.History;
import solitonlab.worker.protocol.CompareProgress;
import solitonlab.worker.protocol.Failure;
import solitonlab.worker.protocol.FrameReader;

/** One of the compared runs, as far as it has got. */
final class ComparedRun {
  private final String name;
  private final History frames = new History();
  private FrameReader reader = new FrameReader();
  private @Nullable InputException mistake;
  private int steps;
  private double seconds;
  private double time = Double.NEGATIVE_INFINITY;
  private double shownUntil = Double.NEGATIVE_INFINITY;

  ComparedRun(String name, @Nullable InputException mistake) {
    this.name = name;
    this.mistake = mistake;
  }

  String name() {
    return name;
  }

  /** Empty for the run on screen, whose frames the page has already. */
  History frames() {
    return frames;
  }

  /** Why it cannot run, or why it stopped. */
  @Nullable InputException mistake() {
    return mistake;
  }

  int steps() {
    return steps;
  }

  double seconds() {
    return seconds;
  }

  double time() {
    return time;
  }

  /** Whether it has been computed this far. */
  boolean covers(double moment) {
    return !frames.isEmpty() && frames.first().time() <= moment && moment <= shownUntil;
  }

  FrameReader reader() {
    return reader;
  }

  /**
   * The old frames are shown a little past the change, so that the line does not flicker in a drag.
   */
  void goBackTo(double change, double grace) {
    time = Math.min(time, change);
    shownUntil = Math.min(shownUntil, change + grace);
  }

  void forget() {
    frames.clear();
    reader = new FrameReader();
    mistake = null;
    steps = 0;
    seconds = 0;
    time = Double.NEGATIVE_INFINITY;
  }

  void hear(CompareProgress news) {
    Failure failure = news.failure();
    if (failure != null) {
      mistake = failure.exception();
      return;
    }
    steps = news.steps();
    seconds = news.seconds();
    time = news.time();
    shownUntil = time;
    Frame frame = news.frame();
    if (frame != null) {
      frames.add(frame);
    }
  }
}
