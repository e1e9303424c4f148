package solitonlab.tank.scheme;

/**
 * A cell's robust residual: Rusanov's flux between neighbouring nodes, on the hydrostatic
 * reconstruction of Audusse, Bouchut, Bristeau, Klein and Perthame (2004) with limited slopes.
 */
final class LowOrderFluxes {
  /** Between minmod's 1 and the 2 of the monotonized central limiter. */
  private static final double STEEPNESS = 1.5;

  private final Flow flow;
  private final Cells cells;

  /** By gap of a cell: the share of it that belongs to its left node. */
  private final double[] leftShare;

  LowOrderFluxes(Flow flow) {
    this.flow = flow;
    cells = flow.cells;
    leftShare = new double[cells.degree];
    double face = 0;
    for (int a = 0; a < cells.degree; a++) {
      face += cells.weight[a] * cells.width[0];
      leftShare[a] = (cells.x[0] + face - cells.x[a]) / (cells.x[a + 1] - cells.x[a]);
    }
  }

  /** Adds to the flux of water from each node to the next, and to the nodes' forces. */
  void add(double[] flux, double[] force) {
    for (int cell = 0; cell < cells.count; cell++) {
      double share = flow.lowOrder[cell];
      for (int a = 0; share > 0 && a < cells.degree; a++) {
        int i = cell * cells.degree + a;
        if (flow.depth[i] + flow.depth[i + 1] > 0) {
          addGap(i, leftShare[a], share, flux, force);
        }
      }
    }
  }

  private void addGap(int i, double part, double share, double[] flux, double[] force) {
    int j = i + 1;
    double[] h = flow.depth;
    double[] eta = flow.head;
    double[] u = flow.velocity;
    double g = flow.gravity;
    double gap = cells.x[j] - cells.x[i];
    // The gaps beyond this one's ends. Beside a wall or a dry node the slopes are 0.
    int before = i > 0 ? i - 1 : cells.periodic ? cells.nodes - 2 : -1;
    int after = j + 1 < cells.nodes ? j : cells.periodic ? 0 : -1;
    boolean wet = h[i] > flow.dry && h[j] > flow.dry;
    double leftGap =
        wet && before >= 0 && h[before] > flow.dry
            ? gap / (cells.x[before + 1] - cells.x[before])
            : 0;
    double rightGap =
        wet && after >= 0 && h[after + 1] > flow.dry
            ? gap / (cells.x[after + 1] - cells.x[after])
            : 0;
    double depthLeft = h[i] + part * rise(h, i, before, leftGap);
    double depthRight = h[j] - (1 - part) * rise(h, i, after, rightGap);
    double surfaceLeft = eta[i] + part * rise(eta, i, before, leftGap);
    double surfaceRight = eta[j] - (1 - part) * rise(eta, i, after, rightGap);
    double uLeft = u[i] + part * rise(u, i, before, leftGap);
    double uRight = u[j] - (1 - part) * rise(u, i, after, rightGap);

    double sill = Math.max(surfaceLeft - depthLeft, surfaceRight - depthRight);
    double left = Math.max(0, surfaceLeft - sill);
    double right = Math.max(0, surfaceRight - sill);
    double speed =
        Math.max(Math.abs(uLeft) + Math.sqrt(g * left), Math.abs(uRight) + Math.sqrt(g * right));
    double qLeft = wet ? overSill(depthLeft, left, uLeft) : left * uLeft;
    double qRight = wet ? overSill(depthRight, right, uRight) : right * uRight;
    flux[i] += share * (qLeft + qRight - speed * (right - left)) / 2;
    double transport = (qLeft * uLeft + qRight * uRight - speed * (qRight - qLeft)) / 2;
    double push = g * (right * right - left * left) / 4;
    double inLeft = g * (depthLeft + h[i]) / 2 * (surfaceLeft - eta[i]);
    double inRight = g * (depthRight + h[j]) / 2 * (eta[j] - surfaceRight);
    force[i] -= share * (transport - flow.discharge[i] * u[i] + push + inLeft);
    force[j] -= share * (flow.discharge[j] * u[j] - transport + push + inRight);
  }

  /**
   * The discharge of water that passes a sill. It speeds up to keep it, but not beyond critical
   * flow. With the speed kept instead, a step under water would pass the wrong share of a wave.
   */
  private double overSill(double depth, double above, double velocity) {
    if (above >= depth) {
      return above * velocity;
    }
    double most = above * Math.max(Math.abs(velocity), Math.sqrt(flow.gravity * above));
    return Math.max(-most, Math.min(most, depth * velocity));
  }

  /** The limited rise over gap i, given another gap and the ratio of their lengths; 0 for none. */
  private static double rise(double[] values, int i, int other, double ratio) {
    if (ratio == 0) {
      return 0;
    }
    double here = values[i + 1] - values[i];
    double beside = ratio * (values[other + 1] - values[other]);
    if (here * beside <= 0) {
      return 0;
    }
    double size =
        Math.min(
            Math.abs(here + beside) / 2, STEEPNESS * Math.min(Math.abs(here), Math.abs(beside)));
    return here > 0 ? size : -size;
  }
}
