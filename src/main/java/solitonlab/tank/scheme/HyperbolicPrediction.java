package solitonlab.tank.scheme;

import java.util.Arrays;

/** The rates of the shallow-water equations, which keep the volume and leave no depth negative. */
final class HyperbolicPrediction {
  /** h_t and q_t. */
  final double[] depthRate;

  final double[] dischargeRate;

  private final Flow flow;
  private final Cells cells;
  private final HighOrderFluxes highOrder;
  private final LowOrderFluxes lowOrder;

  /** The flux of water from each node to the next. */
  private final double[] flux;

  HyperbolicPrediction(Flow flow) {
    this.flow = flow;
    cells = flow.cells;
    highOrder = new HighOrderFluxes(flow);
    lowOrder = new LowOrderFluxes(flow);
    depthRate = new double[cells.nodes];
    dischargeRate = new double[cells.nodes];
    flux = new double[cells.nodes - 1];
  }

  /** Sets the rates for a stage of this length. */
  void predict(double duration) {
    int last = cells.nodes - 1;
    Arrays.fill(dischargeRate, 0);
    highOrder.set(flux, dischargeRate);
    lowOrder.add(flux, dischargeRate);
    cells.fold(dischargeRate);
    for (int i = 0; i < (cells.periodic ? last : last + 1); i++) {
      limitOutflow(i, duration);
    }
    double across = cells.periodic ? flux[last - 1] : flow.discharge[0];
    for (int i = 0; i <= last; i++) {
      double out = i < last ? flux[i] : cells.periodic ? flux[0] : flow.discharge[last];
      depthRate[i] = cells.inverseMass[i] * (across - out);
      dischargeRate[i] *= cells.inverseMass[i];
      across = out;
    }
    if (!cells.periodic) {
      dischargeRate[0] = 0;
      dischargeRate[last] = 0;
    }
  }

  /** Scales a node's outflows so that it loses no more than it has. */
  private void limitOutflow(int node, double duration) {
    int before = node > 0 ? node - 1 : cells.periodic ? flux.length - 1 : -1;
    double leftward = before >= 0 && flux[before] < 0 ? -flux[before] : 0;
    double rightward = node < flux.length && flux[node] > 0 ? flux[node] : 0;
    double loss = duration * (leftward + rightward);
    double stock = cells.mass[node] * flow.depth[node];
    if (!cells.periodic && (node == 0 || node == flux.length)) {
      // A current that comes in at the far end of a zone refills it.
      stock += duration * Math.max(0, node == 0 ? flow.discharge[node] : -flow.discharge[node]);
    }
    if (loss > stock) {
      if (leftward > 0) {
        flux[before] *= stock / loss;
      }
      if (rightward > 0) {
        flux[node] *= stock / loss;
      }
    }
  }
}
