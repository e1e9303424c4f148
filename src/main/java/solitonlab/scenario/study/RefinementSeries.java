package solitonlab.scenario.study;

import java.util.List;
import solitonlab.model.NamedMethod;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;

/** The runs of one method in a study, from coarse to fine. */
public record RefinementSeries(NamedMethod solver, Interval x, double end, List<Rung> rungs) {
  /**
   * One run.
   *
   * @param cells along x
   * @param published the paper's error, or NaN
   */
  public record Rung(Scenario scenario, int cells, double published) {}
}
