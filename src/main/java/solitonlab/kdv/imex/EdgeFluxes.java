package solitonlab.kdv.imex;

import solitonlab.kdv.space.Graph;
import solitonlab.numerics.Vectors;

/**
 * The difference between one field's high-order and low-order predictions, as skew fluxes along the
 * edges: m_i W^H_i = m_i W^L_i + Σ_j A_ij. They are worked out only at the nodes that the {@link
 * Limiter} visits, and so is W^L.
 */
final class EdgeFluxes {
  private final Transport transport;
  private final Graph graph;
  private final HighOrderPrediction prediction;
  private final double stageShare;

  /** By line: δ = W^H - V, and g = Σ_k Δaᵉ_k f(U^k) - Δc f(V). */
  private final double[][] changes;

  private final double[][] fluxGaps;
  private final double[] zero;
  private boolean hasFluxGaps;
  private double[][] states = new double[0][];
  private int row;
  private int field;
  private double step;

  EdgeFluxes(Transport transport, HighOrderPrediction prediction, double stageShare) {
    this.transport = transport;
    this.prediction = prediction;
    this.stageShare = stageShare;
    graph = transport.graph();
    changes = new double[transport.lines()][graph.size()];
    fluxGaps = new double[transport.lines()][graph.size()];
    zero = new double[graph.size()];
  }

  /**
   * Chooses the field and the row that {@link #split} is about, and fills high with its W^H. The
   * row must have just been predicted.
   */
  void select(int row, double step, double[][] states, int field, double[] high) {
    this.row = row;
    this.step = step;
    this.states = states;
    this.field = field;
    hasFluxGaps = false;
    for (int line = 0; line < changes.length; line++) {
      prediction.nodalChange(row, step, field, line, changes[line]);
      double[] base = line == 0 ? states[field] : high;
      double[] change = changes[line];
      for (int i = 0; i < high.length; i++) {
        high[i] = base[i] + change[i];
      }
    }
  }

  /**
   * Fills in A_ij for a node's edges, in their order, and returns its W^L. Without high-order
   * viscosity, A_ij = -τ C_ij (g_i + g_j) - τ Δc d_ij (V_j - V_i) - M_ij (δ_j - δ_i).
   */
  double split(int i, double[] fluxes) {
    if (!hasFluxGaps) {
      computeFluxGaps();
    }
    double[] v = states[field];
    double sum = 0;
    for (int first = graph.first(i), edge = first; edge < graph.first(i + 1); edge++) {
      int j = graph.neighbour(edge);
      Graph.Coupling coupling = graph.coupling(edge);
      double[] gap = fluxGaps[coupling.line()];
      double[] change = changes[coupling.line()];
      double rate =
          prediction.viscousFlow(row, field, edge)
              - coupling.gradient() * (gap[i] + gap[j])
              - stageShare * transport.viscosity(states, i, edge) * (v[j] - v[i]);
      fluxes[edge - first] = step * rate - coupling.mass() * (change[j] - change[i]);
      sum += fluxes[edge - first];
    }
    double low = v[i] - sum / graph.weight(i);
    for (double[] change : changes) {
      low += change[i];
    }
    return low;
  }

  private void computeFluxGaps() {
    double[] weights = prediction.increments(row).clone();
    weights[row] -= stageShare;
    for (int line = 0; line < fluxGaps.length; line++) {
      Vectors.accumulate(fluxGaps[line], zero, 1, weights, prediction.fluxes(line, field));
    }
    hasFluxGaps = true;
  }
}
