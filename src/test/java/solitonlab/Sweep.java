package solitonlab;

import java.util.List;
import java.util.function.Predicate;

/**
 * How much of a long sweep is run: a sample by {@code mvn verify}, and all of it under -Pthorough.
 */
public final class Sweep {
  private static final boolean WHOLE = Boolean.getBoolean("thorough");

  private Sweep() {}

  public static int size(int sample, int whole) {
    return WHOLE ? whole : sample;
  }

  /** The sample is the first so many cases. */
  public static <T> List<T> cases(int sample, List<T> all) {
    return all.subList(0, size(sample, all.size()));
  }

  /** The sample leaves out the cases that match. */
  public static <T> List<T> without(List<T> all, Predicate<T> leftOut) {
    return all.stream().filter(each -> WHOLE || !leftOut.test(each)).toList();
  }
}
