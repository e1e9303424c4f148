package solitonlab.tank.scheme;

import java.util.ArrayList;
import java.util.List;
import solitonlab.tank.setup.Cliff;
import solitonlab.tank.setup.Survey;

/** Makes a wall of the node at the foot of each {@link Cliff}, while the water is below its top. */
final class CliffFeet {
  private final Flow flow;
  private final int[] feet;
  private final int[] tops;

  CliffFeet(Flow flow, Survey survey) {
    this.flow = flow;
    List<Cliff> walls = new ArrayList<>(survey.features().cliffs());
    // In the surf zone a cliff is no wall: a breaker's front lacks the dispersion to climb one.
    // Left free, the water piles up about as high as at the tank's end on a very fine mesh.
    walls.removeIf(
        cliff ->
            survey.tank().physics().dispersive()
                && survey.tank().depthAtStart(cliff.foot()) < survey.breakingDepth() / 2);
    feet = new int[walls.size()];
    tops = new int[walls.size()];

    for (int k = 0; k < feet.length; k++) {
      Cliff cliff = walls.get(k);
      feet[k] = cliff.footAmong(flow.cells.x);
      tops[k] = feet[k] + cliff.up();
    }
  }

  /** Notes the walls in the flow, and says whether water still moves at one. */
  boolean markWalls() {
    double[] bed = flow.bed.height;
    boolean moving = false;
    for (int k = 0; k < feet.length; k++) {
      int foot = feet[k];
      flow.walled[foot] = bed[foot] + flow.depth[foot] <= bed[tops[k]];
      moving |= flow.walled[foot] && flow.discharge[foot] != 0;
    }
    return moving;
  }

  void stopWater() {
    for (int foot : feet) {
      flow.discharge[foot] = flow.walled[foot] ? 0 : flow.discharge[foot];
    }
  }
}
