package solitonlab.ui.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import solitonlab.model.Frame;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.state.History;

/** One measurement of each frame in the history, taken once and dropped with its frame. */
public final class FrameSeries<T> {
  private final List<Frame> frames = new ArrayList<>();
  private final List<T> values = new ArrayList<>();
  private Object subject = "";
  private int generation;
  private int dropped;

  /**
   * Measures new frames while the budget lasts.
   *
   * @param newSubject what is measured; when it differs from the last, all is measured afresh
   */
  public void update(
      History history, TimeBudget budget, Object newSubject, Function<Frame, T> measure) {
    if (history.isEmpty() || generation != history.generation() || !subject.equals(newSubject)) {
      generation = history.generation();
      subject = newSubject;
      frames.clear();
      values.clear();
      dropped = 0;
    }
    while (size() > 0 && time(0) < history.first().time()) {
      frames.remove(0);
      values.remove(0);
      dropped++;
    }
    // A change replaces the frames from its time on.
    while (size() > 0
        && (size() > history.size() || !frames.get(size() - 1).equals(history.get(size() - 1)))) {
      values.remove(size() - 1);
      frames.remove(size() - 1);
    }
    for (int done = 0; size() < history.size() && budget.allows(done); done++) {
      Frame frame = history.get(size());
      values.add(measure.apply(frame));
      frames.add(frame);
    }
  }

  /** Entry i belongs to frame i of the history. */
  public int size() {
    return frames.size();
  }

  /** How many entries have left at the front. */
  public int dropped() {
    return dropped;
  }

  public double time(int index) {
    return frames.get(index).time();
  }

  public T get(int index) {
    return values.get(index);
  }
}
