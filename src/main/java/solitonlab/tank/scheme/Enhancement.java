package solitonlab.tank.scheme;

/**
 * α - 1, by cell. It mends the speed of small waves, but lets the shortest ones steepen into shocks
 * that gain energy. So it fades out near a surface that is steeper than any unbroken wave's.
 */
final class Enhancement {
  /** The fading starts at this slope, and is complete at twice that. */
  private static final double STEEP = 0.55;

  /** A cell's roughness is at most ROUGHEST, and spreads, falling by DECAY in each depth of way. */
  private static final double ROUGHEST = 3;

  private static final double DECAY = 2;

  final double[] excess;

  private final Flow flow;
  private final Cells cells;
  private final double alpha;
  private final double[] roughness;

  Enhancement(Flow flow, double alpha) {
    this.flow = flow;
    this.alpha = alpha;
    cells = flow.cells;
    excess = new double[cells.count];
    roughness = new double[cells.count];
  }

  /** The flow must be up to date. */
  void update() {
    if (alpha == 1) {
      return;
    }
    for (int cell = 0; cell < cells.count; cell++) {
      double steepest = 0;
      for (int a = 0; a < cells.points && !flow.shore[cell]; a++) {
        steepest = Math.max(steepest, Math.abs(flow.surfaceSlope(cell, a)));
      }
      roughness[cell] = Math.min(ROUGHEST, steepest / STEEP - 1);
    }
    for (int cell = 0; cell < cells.count; cell++) {
      spread(cells.before(cell), cell);
    }
    for (int cell = cells.count - 1; cell >= 0; cell--) {
      spread(cells.after(cell), cell);
      excess[cell] = (alpha - 1) * Math.max(0, Math.min(1, 1 - roughness[cell]));
    }
  }

  private void spread(int from, int to) {
    if (from >= 0) {
      double depth = Math.max(flow.dry, flow.depth[to * cells.degree]);
      roughness[to] = Math.max(roughness[to], roughness[from] - DECAY * cells.width[to] / depth);
    }
  }
}
