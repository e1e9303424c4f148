package solitonlab.tank.scheme;

/**
 * Finds ψ, the acceleration by the non-hydrostatic pressure: the {@link VerticalSystem} with r = h
 * Dw for the predicted motion, and the breakers' stress -(ν θ² h u_x, φ_x). This form needs no
 * second derivative of the bed, and its discrete energy balances.
 */
final class DispersiveAcceleration {

  private final Flow flow;
  private final Cells cells;
  private final HyperbolicPrediction prediction;
  private final Breaking breaking;
  private final VerticalMotion vertical;

  private final VerticalSystem system;
  private final VerticalSystem.Loads loads = this::rates;
  private final double[] predicted;
  private final double[] correction;

  DispersiveAcceleration(
      Flow flow,
      HyperbolicPrediction prediction,
      Breaking breaking,
      VerticalMotion vertical,
      Enhancement enhancement) {
    this.flow = flow;
    this.prediction = prediction;
    this.breaking = breaking;

    cells = flow.cells;
    this.vertical = vertical;
    system = new VerticalSystem(flow, vertical, cell -> 1 + enhancement.excess[cell]);
    predicted = new double[cells.nodes];
    correction = new double[cells.nodes];
  }

  /** Adds hψ to the prediction's q_t. */
  void correct() {
    double[] h = flow.depth;
    double[] rate = prediction.dischargeRate;
    for (int i = 0; i < cells.nodes; i++) {
      rate[i] = flow.walled[i] ? 0 : rate[i];
      predicted[i] =
          h[i] > flow.dry ? (rate[i] - flow.velocity[i] * prediction.depthRate[i]) / h[i] : 0;
    }
    vertical.updateWithinStep();
    system.solve(loads, correction);
    for (int i = 0; i < cells.nodes; i++) {
      rate[i] += h[i] * correction[i];
    }
  }

  /** r = h w_t + [q w_x + (qw)_x]/2 + h_t w/2, with the predicted acceleration for u_t. */
  private void rates(int cell, double[] firstRate, double[] secondRate) {
    int first = cell * cells.degree;
    int local = cell * cells.points;
    double scale = 1 / cells.width[cell];
    boolean sloping = vertical.sloping[cell];
    NodalBed bed = flow.bed;
    for (int k = 0; k < cells.points; k++) {
      int i = first + k;
      double h = flow.depth[i];
      double ht = prediction.depthRate[i];
      double theta = vertical.fade[local + k];
      double atBed =
          sloping
              ? bed.acceleration[i]
                  + predicted[i] * bed.slope[local + k]
                  + flow.velocity[i] * bed.slopeRate[local + k]
              : 0;
      double stretch =
          ht * flow.velocitySlope[local + k] + h * scale * cells.slopeAt(k, predicted, first);
      double growth = ht / 2;
      firstRate[k] = h * theta * (stretch - 1.5 * atBed) + growth * vertical.first[local + k];
      secondRate[k] = h * theta * atBed + growth * vertical.second[local + k];
      double strain = flow.velocitySlope[local + k];
      // φ_x is L₁φ + 3 L₂φ/2, over θh.
      double stress = theta * breaking.viscosity(i, strain) * strain;
      firstRate[k] += 3 * stress;
      secondRate[k] += 6 * stress;
    }
    addTransport(cell, vertical.first, firstRate);
    if (sloping) {
      addTransport(cell, vertical.second, secondRate);
    }
  }

  /**
   * w jumps between cells, and the cell downstream of an edge takes the jump. Water that comes in
   * at the far end of a zone has none.
   */
  private void addTransport(int cell, double[] w, double[] rate) {
    int points = cells.points;
    int degree = cells.degree;
    int first = cell * degree;
    int local = cell * points;
    double[] q = flow.discharge;
    double scale = 1 / cells.width[cell];
    for (int k = 0; k < points; k++) {
      double own = q[first + k];
      double sum = 0;
      for (int a = 0; a < points; a++) {
        sum += cells.slope[k * points + a] * (own + q[first + a]) * w[local + a];
      }
      rate[k] += scale * sum / 2;
    }
    int before = cells.before(cell);
    int after = cells.after(cell);
    if (q[first] > 0) {
      double upstream = before < 0 ? 0 : w[before * points + degree];
      rate[0] += scale / cells.weight[0] * q[first] * (w[local] - upstream);
    }
    if (q[first + degree] < 0) {
      double upstream = after < 0 ? 0 : w[after * points];
      rate[degree] += scale / cells.weight[0] * q[first + degree] * (upstream - w[local + degree]);
    }
  }
}
