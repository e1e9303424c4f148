package solitonlab.tank.scheme;

/**
 * A cell's spectral-element residual: -(q_x, φ) for the depth, and in split form -([(qu)_x + q u_x
 * + u q_x]/2 + g h η_x, φ) for the discharge. A penalty on the jumps of η_x and q_x between cells
 * damps the shortest ripples. Here η stands for the head η + p.
 */
final class HighOrderFluxes {
  private static final double PENALTY = 0.1;

  private final Flow flow;
  private final Cells cells;

  /** q_x and (qu)_x, by cell and node. */
  private final double[] dischargeSlope;

  private final double[] transportSlope;

  /** By cell, at its first edge: the penalty times the jump of η_x, and of q_x. */
  private final double[] surfaceKink;

  private final double[] dischargeKink;

  HighOrderFluxes(Flow flow) {
    this.flow = flow;
    cells = flow.cells;
    dischargeSlope = new double[cells.count * cells.points];
    transportSlope = new double[dischargeSlope.length];
    surfaceKink = new double[cells.count + 1];
    dischargeKink = new double[cells.count + 1];
  }

  /** Sets the flux of water from each node to the next, and adds to the nodes' forces. */
  void set(double[] flux, double[] force) {
    for (int cell = 0; cell < cells.count; cell++) {
      differentiate(cell);
    }
    for (int cell = cells.periodic ? 0 : 1; cell < cells.count; cell++) {
      penalise(cell);
    }
    surfaceKink[cells.count] = surfaceKink[0];
    dischargeKink[cells.count] = dischargeKink[0];
    for (int cell = 0; cell < cells.count; cell++) {
      set(cell, flux, force);
    }
  }

  private void differentiate(int cell) {
    int points = cells.points;
    int first = cell * cells.degree;
    double[] slopes = cells.slope;
    double[] q = flow.discharge;
    double[] u = flow.velocity;
    double scale = 1 / cells.width[cell];
    for (int k = 0; k < points; k++) {
      double ofDischarge = 0;
      double ofTransport = 0;
      for (int a = 0; a < points; a++) {
        double term = slopes[k * points + a] * q[first + a];
        ofDischarge += term;
        ofTransport += term * u[first + a];
      }
      dischargeSlope[cell * points + k] = scale * ofDischarge;
      transportSlope[cell * points + k] = scale * ofTransport;
    }
  }

  /** 0.1 (|u| + √(gh)) (Δ/p²)² times the jumps, at the edge before a cell. */
  private void penalise(int cell) {
    int before = cells.before(cell);
    int node = cell * cells.degree;
    double length =
        Math.min(cells.width[cell], cells.width[before]) / (cells.degree * cells.degree);
    double speed = Math.abs(flow.velocity[node]) + Math.sqrt(flow.gravity * flow.depth[node]);
    double share = 1 - Math.max(flow.lowOrder[cell], flow.lowOrder[before]);
    double penalty = PENALTY * share * speed * length * length;
    int right = cell * cells.points;
    int left = before * cells.points + cells.degree;
    surfaceKink[cell] = penalty * (flow.headSlope[right] - flow.headSlope[left]);
    dischargeKink[cell] = penalty * (dischargeSlope[right] - dischargeSlope[left]);
  }

  private void set(int cell, double[] flux, double[] force) {
    int degree = cells.degree;
    int first = cell * degree;
    int local = cell * cells.points;
    double share = 1 - flow.lowOrder[cell];
    double width = cells.width[cell];
    double scale = 1 / width;
    double through = flow.discharge[first];
    for (int a = 0; a <= degree; a++) {
      int i = first + a;
      double mass = cells.weight[a] * width;
      double atStart = scale * cells.slope[a];
      double atEnd = scale * cells.slope[degree * cells.points + a];
      double qx = dischargeSlope[local + a];
      if (a < degree) {
        through += mass * qx + surfaceKink[cell] * atStart - surfaceKink[cell + 1] * atEnd;
        flux[i] = share * through;
      }
      double transport =
          transportSlope[local + a]
              + flow.discharge[i] * flow.velocitySlope[local + a]
              + flow.velocity[i] * qx;
      double pressure = flow.gravity * flow.depth[i] * flow.headSlope[local + a];
      double damping = dischargeKink[cell] * atStart - dischargeKink[cell + 1] * atEnd;
      force[i] -= share * (mass * (transport / 2 + pressure) + damping);
    }
  }
}
