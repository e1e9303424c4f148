package solitonlab.tank.scheme;

import solitonlab.tank.setup.Shores;
import solitonlab.tank.setup.Survey;

/** Keeps the highest surface that water has had on a shore, or against one. */
final class RunupGauge {
  /** Water counts once its depth and its rise exceed this share of {@link Survey#shoreScale}. */
  private static final double LEAST = 1e-3;

  private final Flow flow;

  private final int first;
  private final double least;
  private final double level;

  /** By node of the tank: whether it starts as dry shore, and the height from which it counts. */
  private final boolean[] shore;

  private final double[] threshold;

  /** The bed must be that of the start. The tank has the nodes from first to last. */
  RunupGauge(Flow flow, Survey survey, int first, int last) {
    this.flow = flow;

    this.first = first;
    least = LEAST * survey.shoreScale();
    level = survey.tank().level();
    shore = new boolean[last - first + 1];
    threshold = new double[shore.length];
    Shores shores = new Shores(survey);
    for (int k = 0; k < shore.length; k++) {
      double x = flow.cells.x[first + k];
      double bed = flow.bed.height[first + k];
      double surface = Math.max(bed, survey.tank().surfaceAtStart(x));
      shore[k] = surface - bed <= flow.dry && !shores.isReef(x);
      threshold[k] = Math.max(level, surface) + least;
    }
  }

  void note(double[] tallies) {
    for (int k = 0; k < shore.length; k++) {
      int i = first + k;
      double surface = flow.bed.height[i] + flow.depth[i];
      if (flow.depth[i] > least
          && surface > Math.max(threshold[k], level + tallies[TankState.RUNUP])
          && ((shore[k] && flow.bed.height[i] > level) || standsAgainstShore(i, surface))) {
        tallies[TankState.RUNUP] = surface - level;
        tallies[TankState.RUNUP_PLACE] = flow.cells.x[i];
      }
    }
  }

  /** Water runs up a steep shore without wetting a node on land. */
  private boolean standsAgainstShore(int node, double surface) {
    return isShoreAbove(node - 1, surface) || isShoreAbove(node + 1, surface);
  }

  private boolean isShoreAbove(int node, double surface) {
    int k = node - first;
    return k >= 0 && k < shore.length && shore[k] && flow.bed.height[node] > surface;
  }
}
