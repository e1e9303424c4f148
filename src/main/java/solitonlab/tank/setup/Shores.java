package solitonlab.tank.setup;

import java.util.ArrayList;
import java.util.List;
import solitonlab.numerics.Interval;

/** Tells the shores, which the run-up is measured on, from reefs and banks that waves wash over. */
public final class Shores {
  /** In breaking depths: an island that is higher than this above its water has shores. */
  private static final double OUT_OF_REACH = 2;

  private final List<Interval> reefs = new ArrayList<>();

  /** Land that reaches an end is a shore. If there are only reefs, they count as shores. */
  public Shores(Survey survey) {
    double[] places = survey.places();
    double[] bed = survey.bed();

    boolean anyShore = false;
    for (int from = 0; from < places.length; from++) {
      int to = from;
      double top = Double.NEGATIVE_INFINITY;
      for (; to < places.length && !survey.isWet(to); to++) {
        top = Math.max(top, bed[to]);
      }
      if (to > from) {
        boolean island = from > 0 && to < places.length;
        if (island && top - survey.level() < OUT_OF_REACH * survey.breakingDepth()) {
          reefs.add(new Interval(places[from - 1], places[to]));
        } else {
          anyShore = true;
        }
      }
      from = to;
    }
    if (!anyShore) {
      reefs.clear();
    }
  }

  public boolean isReef(double x) {
    for (Interval reef : reefs) {
      if (reef.contains(x)) {
        return true;
      }
    }
    return false;
  }
}
