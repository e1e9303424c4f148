package solitonlab.tank.scheme;

import java.util.ArrayList;
import java.util.List;
import solitonlab.tank.basin.Cliff;
import solitonlab.tank.basin.Survey;

/** Makes a wall of the node at the foot of each {@link Cliff}, but for what crosses its top. */
final class CliffFeet {
  private final Flow flow;
  private final int[] feet;
  private final int[] tops;

  CliffFeet(Flow flow, Survey survey) {
    this.flow = flow;
    List<Cliff> walls = new ArrayList<>(survey.cliffs());
    // A breaker needs dispersion to climb a wall, and its front has none. Where its water is not
    // stopped, it piles up about as high as it does at the tank's end on a very fine mesh.
    walls.removeIf(
        cliff ->
            survey.tank().physics().dispersive()
                && survey.tank().depthAtStart(cliff.foot()) < survey.breakingDepth() / 2);
    feet = new int[walls.size()];
    tops = new int[walls.size()];
    double[] x = flow.cells.x;
    for (int k = 0; k < feet.length; k++) {
      Cliff cliff = walls.get(k);
      int foot = cliff.up() > 0 ? 0 : x.length - 1;
      int last = cliff.up() > 0 ? x.length - 2 : 1;
      while (foot != last && cliff.isBefore(x[foot + cliff.up()])) {
        foot += cliff.up();
      }
      feet[k] = foot;
      tops[k] = foot + cliff.up();
    }
  }

  /** Notes in the flow at which of them no water crosses. */
  void markWalls() {
    for (int k = 0; k < feet.length; k++) {
      flow.walled[feet[k]] = crossing(k) == 0;
    }
  }

  /** Holds the discharge back. */
  void stopWater() {
    for (int k = 0; k < feet.length; k++) {
      double most = crossing(k);
      flow.discharge[feet[k]] = Math.max(-most, Math.min(most, flow.discharge[feet[k]]));
    }
  }

  /**
   * The most that may cross a top: what does, or critical flow in the water that stands above it.
   */
  private double crossing(int k) {
    double[] bed = flow.bed.height;
    double above = Math.max(0, bed[feet[k]] + flow.depth[feet[k]] - bed[tops[k]]);
    double own = flow.depth[tops[k]] > flow.dry ? Math.abs(flow.discharge[tops[k]]) : 0;
    return Math.max(own, above * Math.sqrt(flow.gravity * above));
  }
}
