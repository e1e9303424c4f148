package solitonlab.tank.scheme;

import java.util.function.IntToDoubleFunction;

/**
 * With L₁φ = θ (h φ_x - 3 b_x φ/2) and L₂φ = θ b_x φ, solves for the ψ that has, for every φ,
 *
 * <pre>
 * (hψ, φ) + α [(h L₁ψ, L₁φ)/3 + (h L₂ψ, L₂φ)/4] = -(r₁, L₁φ)/3 - (r₂, L₂φ)/4
 * </pre>
 */
final class VerticalSystem {
  /** Fills r₁ and r₂ at the nodes of a cell. */
  interface Loads {
    void fill(int cell, double[] first, double[] second);
  }

  /** The inertia of a node at a wall, which makes ψ vanish there. */
  private static final double WALL = 1e40;

  private final Flow flow;
  private final Cells cells;
  private final VerticalMotion vertical;
  private final CondensedSystem system;
  private final IntToDoubleFunction alpha;

  /** The cells' slopes with a row for each basis function, in the order of the system's rows. */
  private final double[] basisSlopes;

  private final int[] nodeOfRow;

  /** By node of one cell: r₁ and r₂, then the weights of φ_x ψ_x, φ_x ψ, φψ, φ_x and φ. */
  private final double[] firstLoad;

  private final double[] secondLoad;
  private final double[] stiffness;
  private final double[] mixed;
  private final double[] inertia;
  private final double[] slopeLoad;
  private final double[] load;
  private final double[] weighted;

  VerticalSystem(Flow flow, VerticalMotion vertical, IntToDoubleFunction alpha) {
    this.flow = flow;
    this.vertical = vertical;
    this.alpha = alpha;
    cells = flow.cells;
    system = new CondensedSystem(cells);
    int points = cells.points;
    basisSlopes = new double[points * points];
    nodeOfRow = new int[points];
    for (int row = 0; row < points; row++) {
      nodeOfRow[row] = system.nodeOf(row);
      for (int k = 0; k < points; k++) {
        basisSlopes[row * points + k] = cells.slope[k * points + nodeOfRow[row]];
      }
    }
    firstLoad = new double[points];
    secondLoad = new double[points];
    stiffness = new double[points];
    mixed = new double[points];
    inertia = new double[points];
    slopeLoad = new double[points];
    load = new double[points];
    weighted = new double[points];
  }

  /** The vertical motion must be up to date. */
  void solve(Loads loads, double[] solution) {
    system.clear();
    for (int cell = 0; cell < cells.count; cell++) {
      if (vertical.active[cell]) {
        loads.fill(cell, firstLoad, secondLoad);
        weigh(cell);
        assemble(cell);
        system.add(cell);
      } else {
        double mass = cells.weight[0] * cells.width[cell];
        double first = Math.max(flow.dry, flow.depth[cell * cells.degree]);
        double last = Math.max(flow.dry, flow.depth[(cell + 1) * cells.degree]);
        system.addDiagonal(cell, mass * first, mass * last);
      }
    }
    system.solve(solution);
  }

  private void weigh(int cell) {
    int first = cell * cells.degree;
    int local = cell * cells.points;
    double width = cells.width[cell];
    double scale = 1 / width;
    double factor = alpha.applyAsDouble(cell);
    for (int k = 0; k < cells.points; k++) {
      double h = flow.depth[first + k];
      double theta = vertical.fade[local + k];
      double slope = vertical.sloping[cell] ? flow.bed.slope[local + k] : 0;
      double weight = cells.weight[k];
      double column = factor * weight * theta * theta * h;
      stiffness[k] = column * h * h * scale / 3;
      mixed[k] = -column * h * slope / 2;
      inertia[k] = flow.walled[first + k] ? WALL : width * (weight * h + column * slope * slope);
      slopeLoad[k] = -weight * theta * h * firstLoad[k] / 3;
      load[k] = weight * width * theta * slope * (firstLoad[k] / 2 - secondLoad[k] / 4);
    }
  }

  private void assemble(int cell) {
    int points = cells.points;
    double[] rows = system.rows;
    double[] slopes = basisSlopes;
    for (int row = 0, at = system.start(cell); row < points; row++, at += system.rowLength) {
      int a = nodeOfRow[row];
      double right = load[a];
      for (int k = 0; k < points; k++) {
        weighted[k] = stiffness[k] * slopes[row * points + k];
        right += slopeLoad[k] * slopes[row * points + k];
      }
      for (int column = row; column < points; column++) {
        int b = nodeOfRow[column];
        double sum = mixed[a] * slopes[column * points + a] + mixed[b] * slopes[row * points + b];
        for (int k = 0; k < points; k++) {
          sum += weighted[k] * slopes[column * points + k];
        }
        rows[at + column] = sum;
      }
      rows[at + row] += inertia[a];
      rows[at + points] = right;
    }
  }
}
