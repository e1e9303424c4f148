package solitonlab.kdv.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Keeps what was prepared for the last few step sizes, so that a factorisation serves many steps.
 */
public final class StepCache<T> {
  private static final int MOST_ENTRIES = 12;
  private static final int FEWEST_ENTRIES = 2;
  private static final double BUDGET_IN_NUMBERS = 8e6;

  private final DoubleFunction<T> prepare;
  private final int capacity;
  private final List<Entry<T>> recentLast = new ArrayList<>();

  private record Entry<T>(double size, T prepared) {}

  public StepCache(double numbersPerEntry, DoubleFunction<T> prepare) {
    this.prepare = prepare;
    capacity =
        (int) Math.max(FEWEST_ENTRIES, Math.min(MOST_ENTRIES, BUDGET_IN_NUMBERS / numbersPerEntry));
  }

  public T get(double size) {
    for (int i = recentLast.size() - 1; i >= 0; i--) {
      Entry<T> entry = recentLast.get(i);
      if (entry.size() == size) {
        recentLast.add(recentLast.remove(i));
        return entry.prepared();
      }
    }
    if (recentLast.size() == capacity) {
      recentLast.remove(0);
    }
    T prepared = prepare.apply(size);
    recentLast.add(new Entry<>(size, prepared));
    return prepared;
  }
}
