package solitonlab.kdv.imex;

import java.util.Arrays;
import solitonlab.kdv.space.CellTransform;
import solitonlab.kdv.space.Graph;

/**
 * The low-order prediction (sections 3.3.1 and 4.3.1), which keeps the maximum principle: m_i W^L_i
 * = m_i V_i - τ Δc Σ_j [C_ij f(V_j) - d_ij (V_j - V_i)].
 */
final class LowOrderPrediction implements Prediction {
  private final Transport transport;
  private final CellTransform transform;
  private final double[][] increments;
  private final double[][][] fluxes;
  private final double[][] nodalChanges;

  LowOrderPrediction(Transport transport, CellTransform transform, Tableau tableau, int fields) {
    this.transport = transport;
    this.transform = transform;
    increments = tableau.explicitIncrements();
    fluxes = new double[transport.lines()][fields][transport.graph().size()];
    nodalChanges = new double[fields][transport.graph().size()];
  }

  @Override
  public void predict(int row, double step, double[][] states, double[][] changes) {
    for (int line = 0; line < fluxes.length; line++) {
      transport.flux(line).evaluate(states, fluxes[line]);
    }
    double stageShare = 0;
    for (double increment : increments[row]) {
      stageShare += increment;
    }
    Graph graph = transport.graph();
    for (int field = 0; field < states.length; field++) {
      double[] v = states[field];
      double[] change = nodalChanges[field];
      Arrays.fill(change, 0);
      for (int i = 0; i < v.length; i++) {
        for (int edge = graph.first(i), end = graph.first(i + 1); edge < end; edge++) {
          int j = graph.neighbour(edge);
          if (j > i) {
            // Σ_j C_ij = 0, so adding f_i changes nothing but makes the edge's flow skew.
            Graph.Coupling coupling = graph.coupling(edge);
            double[] f = fluxes[coupling.line()][field];
            double flow =
                transport.viscosity(states, i, edge) * (v[j] - v[i])
                    - coupling.gradient() * (f[i] + f[j]);
            change[i] += flow;
            change[j] -= flow;
          }
        }
        change[i] *= step * stageShare / graph.weight(i);
      }
      transform.forward(change, changes[field]);
    }
  }
}
