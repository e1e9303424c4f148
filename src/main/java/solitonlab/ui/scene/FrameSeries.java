package solitonlab.ui.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import solitonlab.model.Frame;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.state.History;

/** One measurement of each frame in the history, taken once and dropped with its frame. */
public final class FrameSeries<T> {
  private final List<Double> times = new ArrayList<>();
  private final List<T> values = new ArrayList<>();
  private Object subject = "";
  private int generation;
  private int dropped;

  /**
   * RunMeasures new frames while the budget lasts.
   *
   * @param newSubject what is measured; when it differs from the last, all is measured afresh
   */
  public void update(
      History history, TimeBudget budget, Object newSubject, Function<Frame, T> measure) {
    if (history.isEmpty() || generation != history.generation() || !subject.equals(newSubject)) {
      generation = history.generation();
      subject = newSubject;
      times.clear();
      values.clear();
      dropped = 0;
    }
    while (!times.isEmpty() && times.get(0) < history.first().time()) {
      times.remove(0);
      values.remove(0);
      dropped++;
    }
    for (int done = 0; size() < history.size() && budget.allows(done); done++) {
      Frame frame = history.get(size());
      values.add(measure.apply(frame));
      times.add(frame.time());
    }
  }

  /** Entry i belongs to frame i of the history. */
  public int size() {
    return times.size();
  }

  /** How many entries have left at the front. */
  public int dropped() {
    return dropped;
  }

  public double time(int index) {
    return times.get(index);
  }

  public T get(int index) {
    return values.get(index);
  }

  /** One number of each entry, as a line over time. */
  public Series line(String name, int color, ToDoubleFunction<T> number) {
    int count = size();
    double[] xs = new double[count];
    double[] ys = new double[count];
    for (int i = 0; i < count; i++) {
      xs[i] = time(i);
      ys[i] = number.applyAsDouble(get(i));
    }
    return new Series(name, xs, ys, color, Series.Style.LINE);
  }
}
