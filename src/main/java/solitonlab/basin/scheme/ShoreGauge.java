package solitonlab.basin.scheme;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.setup.BasinSurvey;

/** Keeps the highest surface that water has had on land, or against a shore that stands higher. */
final class ShoreGauge {
  private final BasinFlow flow;
  private final double level;
  private final double shore;

  /** The visible cells of land, and those of the sea beside them. */
  private final int[] cells;

  ShoreGauge(BasinFlow flow, BasinSurvey survey) {
    this.flow = flow;
    BasinMesh mesh = flow.mesh;
    level = survey.basin().level();
    shore = Math.max(level, survey.restLevel());
    cells =
        mesh.cellsWhere(
            k ->
                !mesh.solid[k]
                    && (mesh.bed[k] > shore || highestBeside(k) > shore)
                    && mesh.isVisible(k));
  }

  void note(double[] tallies) {
    BasinMesh mesh = flow.mesh;
    double wet = flow.scales.wet();
    for (int k : cells) {
      double surface = mesh.bed[k] + flow.depth[k];
      boolean higher = surface > shore + wet && surface - level > tallies[BasinState.RUNUP];
      if (higher && flow.depth[k] > wet && (mesh.bed[k] > shore || highestBeside(k) > surface)) {
        tallies[BasinState.RUNUP] = surface - level;
        tallies[BasinState.RUNUP_X] = mesh.centreX(k);
        tallies[BasinState.RUNUP_Y] = mesh.centreY(k);
      }
    }
  }

  private double highestBeside(int cell) {
    double[] bed = flow.mesh.bed;
    int stride = flow.mesh.stride;
    double alongX = bed[cell - 1] > bed[cell + 1] ? bed[cell - 1] : bed[cell + 1];
    return Math.max(alongX, Math.max(bed[cell - stride], bed[cell + stride]));
  }
}
