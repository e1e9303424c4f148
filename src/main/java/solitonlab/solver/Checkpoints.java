package solitonlab.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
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

  /** The numbers that the recent states may hold in all. The earlier ones get a quarter as many. */
  private static final int MOST_NUMBERS = 1_500_000;

  /** A state of more numbers is costly to copy. It is kept less often, and gets more room. */
  private static final int LARGE = 100_000;

  private static final int FRAMES_PER_LARGE = 4;
  private static final int MOST_LARGE_NUMBERS = 7_000_000;

  /** A page keeps fewer frames of such a run. */
  private static final int LARGE_REACH = 160;

  private record Entry<T>(int number, double time, T saved) {}

  private final List<Entry<T>> entries = new ArrayList<>();
  private int passedOver;

  /** Saves a checkpoint, unless one is kept at or after its time. The state gives time and size. */
  public void keep(State state, Supplier<T> saved) {
    double time = state.time();
    int size = 0;
    for (double[] row : state.values()) {
      size += row.length;
    }
    Entry<T> last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
    if (last != null && last.time() >= time) {
      return;
    }
    boolean large = size > LARGE;
    if (large && last != null && ++passedOver < FRAMES_PER_LARGE) {
      return;
    }
    passedOver = 0;
    int reach = large ? LARGE_REACH : REACH;
    int number = last == null ? 0 : last.number() + 1;
    entries.add(new Entry<>(number, time, saved.get()));
    int affordable = Math.max(1, (large ? MOST_LARGE_NUMBERS : MOST_NUMBERS) / size);
    int recent = Math.min(MOST_RECENT, affordable);
    int stride = Integer.highestOneBit(reach / Math.min(MOST_EARLIER, 1 + affordable / 4));
    Entry<T> oldest = entries.get(0);
    entries.removeIf(
        entry ->
            entry.number() <= number - recent
                && entry.number() % stride != 0
                && entry.number() != oldest.number());
    while (entries.size() > 1 && entries.get(1).number() <= number - reach) {
      entries.remove(0);
    }
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The latest at or before the time, or else the oldest. Later ones are forgotten. */
  public T backTo(double time) {
    passedOver = 0;
    while (entries.size() > 1 && entries.get(entries.size() - 1).time() > time) {
      entries.remove(entries.size() - 1);
    }
    return entries.get(entries.size() - 1).saved();
  }

  public double earliest() {
    return entries.get(0).time();
  }
}
