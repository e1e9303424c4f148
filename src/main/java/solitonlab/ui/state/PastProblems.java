package solitonlab.ui.state;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.scenario.link.Link;

/**
 * The problem that was in force at an earlier time of a changed run. The last one asked for is
 * kept.
 */
final class PastProblems {
  private String link = "";
  private @Nullable Problem problem;

  Problem at(double time, ChangeLog changes, Problem present) {
    if (changes.latestSetUp(Double.POSITIVE_INFINITY) <= time) {
      return present;
    }
    if (problem == null || !changes.linkAt(time).equals(link)) {
      link = changes.linkAt(time);
      problem = Link.setup(link).problem();
    }
    return problem;
  }
}
