package solitonlab.ui.scene;

import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.ui.state.History;

/**
 * The times that plots cover: all of a finite run, or one span that jumps on by half its length.
 */
public final class TimeWindow {
  private double halves;

  public Interval around(double time, Problem problem, History history) {
    double start = problem.start();
    if (Double.isFinite(problem.end())) {
      return new Interval(start, problem.end() > start ? problem.end() : start + 1);
    }
    double half = (history.isEmpty() ? 1 : history.horizon()) / 2;
    double place = (time - start) / half;
    if (place < halves || place > halves + 2) {
      halves = Math.max(0, Math.floor(place) - 1);
    }
    return new Interval(start + halves * half, start + (halves + 2) * half);
  }
}
