package solitonlab.numerics;

import java.util.function.DoublePredicate;

/** Finds where a condition stops holding. */
public final class Bisection {
  private static final int HALVINGS = 52;

  private Bisection() {}

  /** The last point on the way from inside to outside that is known to meet the condition. */
  public static double boundary(DoublePredicate condition, double inside, double outside) {
    double holds = inside;
    double fails = outside;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (holds + fails) / 2;
      if (condition.test(middle)) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return holds;
  }

  /** The i with places[i] ≤ x < places[i + 1] among rising places, or else the nearest such gap. */
  public static int gapAt(double[] places, double x) {
    int low = 0;
    int high = places.length - 1;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (places[middle] <= x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
