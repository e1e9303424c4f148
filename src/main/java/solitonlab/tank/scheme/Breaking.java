package solitonlab.tank.scheme;

import java.util.Arrays;

/**
 * Foam, from 0 to 1, marks where a front has become too steep. There an eddy viscosity takes the
 * wave's energy. Dispersion stays on, so the result settles as the mesh is refined.
 */
final class Breaking {
  /** The slope at which a front breaks, and the one down to which a breaker goes on. */
  private static final double ONSET = 0.55;

  private static final double LASTING = 0.15;
  private static final double SHARPNESS = 5;
  private static final double MIXING = 1.5;
  private static final double FAINTEST = 1e-4;

  /** Without dispersion foam only marks a bore, and fades so much faster that it stays with it. */
  private static final double FADING_BEHIND_BORE = 5;

  final double[] foam;

  private final Flow flow;
  private final Cells cells;
  private final boolean dispersive;
  private final double fading;
  private final int first;
  private final double[] steepness;

  /** How far each node is from thick foam. */
  private final double[] distance;

  /** No foam forms left of the node {@code first}: there the paddle's wave grows out of nothing. */
  Breaking(Flow flow, boolean dispersive, int first) {
    this.first = first;
    this.flow = flow;
    this.dispersive = dispersive;
    fading = dispersive ? 1 : FADING_BEHIND_BORE;
    cells = flow.cells;
    foam = new double[cells.nodes];
    steepness = new double[cells.nodes];
    distance = new double[cells.nodes];
  }

  /** ν = 1.5 · foam · h · min(max(-h u_x, 0), √(gh)). */
  double viscosity(int node, double strain) {
    if (foam[node] == 0 || strain >= 0) {
      return 0;
    }
    double h = flow.depth[node];
    return MIXING * foam[node] * h * Math.min(-h * strain, Math.sqrt(flow.gravity * h));
  }

  /** Once a step: old foam fades, and steep fronts make new. */
  void update(double step) {
    measureFronts();
    measureDistances();
    for (int i = 0; i < cells.nodes; i++) {
      double h = flow.depth[i];
      double fresh =
          distance[i] <= h ? steepness[i] / LASTING - 1 : SHARPNESS * (steepness[i] / ONSET - 1);
      double old =
          foam[i] > FAINTEST && h > flow.dry
              ? foam[i] * Math.exp(-fading * step * Math.sqrt(flow.gravity / h))
              : 0;
      foam[i] = Math.max(old, Math.min(1, fresh));
    }
  }

  /** |η_x| where the flow converges. Judging by u_x alone would break waves at a wall. */
  private void measureFronts() {
    Arrays.fill(steepness, 0);
    for (int cell = first / cells.degree; cell < cells.count; cell++) {
      if (flow.walled[cell * cells.degree] || flow.walled[(cell + 1) * cells.degree]) {
        // The foot of a cliff lags behind the water that climbs it, and that kink is no front.
        continue;
      }
      boolean captured = dispersive ? flow.shore[cell] : flow.lowOrder[cell] > 0;
      for (int a = 0; a < cells.points; a++) {
        int i = cell * cells.degree + a;
        int k = cell * cells.points + a;
        double slope = flow.velocitySlope[k] < 0 ? Math.abs(flow.surfaceSlope(cell, a)) : 0;
        slope = !captured ? slope : a < cells.degree ? capturedSlope(i) : 0;
        steepness[i] = Math.max(steepness[i], slope);
      }
    }
    if (cells.periodic) {
      steepness[0] = Math.max(steepness[0], steepness[cells.nodes - 1]);
      steepness[cells.nodes - 1] = steepness[0];
    }
  }

  /**
   * A bore that the low-order flux holds is as wide as the mesh, but a real one half a depth. The
   * thin tip of a wave on a beach is no bore, so the wave's own height bounds that width.
   */
  private double capturedSlope(int i) {
    double[] h = flow.depth;
    if (Math.min(h[i], h[i + 1]) <= flow.dry || flow.velocity[i + 1] >= flow.velocity[i]) {
      return 0;
    }
    double rise = flow.head[i + 1] - flow.head[i] - (flow.pressure[i + 1] - flow.pressure[i]);
    double jump = Math.min(Math.abs(rise), Math.abs(h[i + 1] - h[i]));
    return jump
        / Math.min(
            cells.x[i + 1] - cells.x[i], Math.max((h[i] + h[i + 1]) / 8, flow.waveHeight / 3));
  }

  /** One sweep each way, and a second to carry the distance across joined ends. */
  private void measureDistances() {
    int last = cells.nodes - 1;
    for (int i = 0; i <= last; i++) {
      distance[i] = foam[i] > 0.5 ? 0 : Double.MAX_VALUE;
    }
    for (int round = cells.periodic ? 2 : 1; round > 0; round--) {
      for (int i = 1; i <= last; i++) {
        distance[i] = Math.min(distance[i], distance[i - 1] + (cells.x[i] - cells.x[i - 1]));
      }
      for (int i = last - 1; i >= 0; i--) {
        distance[i] = Math.min(distance[i], distance[i + 1] + (cells.x[i + 1] - cells.x[i]));
      }
      if (cells.periodic) {
        distance[0] = Math.min(distance[0], distance[last]);
        distance[last] = distance[0];
      }
    }
  }
}
