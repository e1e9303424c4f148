package solitonlab.solver;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.State;

/**
 * States that a run can go back to, within a fixed budget: those of its latest frames, and ever
 * fewer before them, as far back as a page keeps frames.
 */
public final class Checkpoints<T> {
  /** More frames than a page keeps. */
  private static final int REACH = 3072;

  /** All the frames of a finite run. */
  private static final int MOST_RECENT = 640;

  private static final int MOST_EARLIER = 48;

  /** For the recent ones. The earlier ones get a quarter as many. */
  private static final int MOST_NUMBERS = 1_500_000;

  private record Entry<T>(int number, double time, T saved) {}

  private final List<Entry<T>> entries = new ArrayList<>();

  /** One at a time that is already kept is ignored. The state gives its time and its size. */
  public void keep(State state, T saved) {
    double time = state.time();
    int size = 0;
    for (double[] row : state.values()) {
      size += row.length;
    }
    Entry<T> last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
    if (last != null && last.time() >= time) {
      return;
    }
    int number = last == null ? 0 : last.number() + 1;
    entries.add(new Entry<>(number, time, saved));
    int affordable = Math.max(1, MOST_NUMBERS / size);
    int recent = Math.min(MOST_RECENT, affordable);
    int stride = Integer.highestOneBit(REACH / Math.min(MOST_EARLIER, 1 + affordable / 4));
    Entry<T> oldest = entries.get(0);
    entries.removeIf(
        entry ->
            entry.number() <= number - recent
                && entry.number() % stride != 0
                && entry.number() != oldest.number());
    while (entries.size() > 1 && entries.get(1).number() <= number - REACH) {
      entries.remove(0);
    }
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The latest at or before the time, or else the oldest. Later ones are forgotten. */
  public T backTo(double time) {
    while (entries.size() > 1 && entries.get(entries.size() - 1).time() > time) {
      entries.remove(entries.size() - 1);
    }
    return entries.get(entries.size() - 1).saved();
  }

  public double earliest() {
    return entries.get(0).time();
  }
}
