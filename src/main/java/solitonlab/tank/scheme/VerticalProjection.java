package solitonlab.tank.scheme;

/**
 * Where θ rises, or a wall stops the water, the vertical velocities would leap, and their energy
 * come from nowhere. So u is changed to the nearest flow that fits, in the norm of the energy. Like
 * an inelastic collision, that can only lose energy.
 */
final class VerticalProjection {
  private final Flow flow;
  private final Cells cells;
  private final VerticalMotion vertical;
  private final VerticalSystem system;
  private final VerticalSystem.Loads loads = this::leaps;
  private final double[] firstBefore;
  private final double[] secondBefore;
  private final double[] change;

  VerticalProjection(Flow flow, VerticalMotion vertical) {
    this.flow = flow;
    this.vertical = vertical;
    cells = flow.cells;
    system = new VerticalSystem(flow, vertical, cell -> 1);
    firstBefore = new double[vertical.first.length];
    secondBefore = new double[firstBefore.length];
    change = new double[cells.nodes];
  }

  /** Notes w₁ and w₂ before the leap. */
  void remember() {
    System.arraycopy(vertical.first, 0, firstBefore, 0, firstBefore.length);
    System.arraycopy(vertical.second, 0, secondBefore, 0, secondBefore.length);
  }

  /** Sets θ afresh, and changes the discharge to fit. */
  void project() {
    vertical.update();
    boolean leapt = false;
    for (int k = 0; k < firstBefore.length && !leapt; k++) {
      leapt = vertical.first[k] != firstBefore[k] || vertical.second[k] != secondBefore[k];
    }
    if (leapt) {
      system.solve(loads, change);
      for (int i = 0; i < cells.nodes; i++) {
        flow.discharge[i] += flow.depth[i] * change[i];
      }
    }
  }

  private void leaps(int cell, double[] first, double[] second) {
    for (int a = 0, k = cell * cells.points; a < cells.points; a++, k++) {
      double h = flow.depth[cell * cells.degree + a];
      first[a] = h * (vertical.first[k] - firstBefore[k]);
      second[a] = h * (vertical.second[k] - secondBefore[k]);
    }
  }
}
