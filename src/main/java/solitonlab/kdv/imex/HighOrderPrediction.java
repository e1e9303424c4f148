package solitonlab.kdv.imex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.kdv.space.BlockOperator;
import solitonlab.kdv.space.CellTransform;
import solitonlab.numerics.Vectors;

/**
 * The high-order prediction (sections 4.1 and 4.3.1): M W^H = M V - τ Σ_k Δaᵉ_k F^H(U^k), where
 * F^H(U)_i = Σ_j [C_ij f(U_j) - d^H_ij (U_j - U_i)]. In 2D, W^H - V is a sum of one part along x
 * and one along y, each with the one-dimensional M and C of its direction.
 */
final class HighOrderPrediction implements Prediction {
  private final Transport transport;
  private final CellTransform transform;
  private final double[][] increments;
  private final @Nullable HighOrderViscosity viscosity;

  /**
   * By line: M⁻¹C and, if there is a viscosity, M⁻¹m, which turns a rate for the lumped mass into
   * one for M.
   */
  private final List<BlockOperator> derivatives = new ArrayList<>();

  private final List<BlockOperator> unlumpings = new ArrayList<>();

  /** By line, field and stage: f(U^k) at the nodes, and the spectrum of M⁻¹F(U^k). */
  private final double[][][][] fluxes;

  private final double[][][][] rates;
  private final double[][] evaluated;
  private final double[] spectrum;
  private final double[] smoothing;
  private final double[] zero;
  private double[][] predicted = new double[0][];

  HighOrderPrediction(
      Transport transport,
      CellTransform transform,
      Tableau tableau,
      int fields,
      @Nullable HighOrderViscosity viscosity) {
    this.transport = transport;
    this.transform = transform;
    this.viscosity = viscosity;
    increments = tableau.explicitIncrements();
    for (int line = 0; line < transport.lines(); line++) {
      int direction = transport.direction(line);
      derivatives.add(BlockOperator.along(transform, direction, s -> s.mass().solve(s.gradient())));
      if (viscosity != null) {
        unlumpings.add(BlockOperator.along(transform, direction, s -> s.mass().solve(s.lumped())));
      }
    }
    fluxes = new double[transport.lines()][fields][tableau.stages()][transform.grid().size()];
    rates = new double[transport.lines()][fields][tableau.stages()][transform.length()];
    evaluated = new double[fields][];
    spectrum = new double[transform.length()];
    smoothing = new double[transform.length()];
    zero = new double[transform.length()];
  }

  @Override
  public void predict(int row, double step, double[][] states, double[][] changes) {
    predicted = changes;
    for (int line = 0; line < rates.length; line++) {
      for (int field = 0; field < states.length; field++) {
        evaluated[field] = fluxes[line][field][row];
      }
      transport.flux(line).evaluate(states, evaluated);
    }
    for (int field = 0; field < states.length; field++) {
      boolean viscous = viscosity != null && viscosity.measure(this, row, step, states, field);
      for (int line = 0; line < rates.length; line++) {
        double[] rate = rates[line][field][row];
        transform.forward(fluxes[line][field][row], spectrum);
        derivatives.get(line).apply(spectrum, rate);
        if (viscosity != null && viscous) {
          transform.forward(viscosity.lumpedRate(row, field, line), spectrum);
          unlumpings.get(line).apply(spectrum, smoothing);
          Vectors.combine(rate, 1, rate, -1, smoothing);
        }
        Vectors.accumulate(
            changes[field],
            line == 0 ? zero : changes[field],
            -step,
            increments[row],
            rates[line][field]);
      }
    }
  }

  /** Fills in, at the nodes, one line's part of the change just predicted. */
  void nodalChange(int row, double step, int field, int line, double[] change) {
    if (rates.length == 1) {
      transform.inverse(predicted[field], change);
      return;
    }
    Vectors.accumulate(spectrum, zero, -step, increments[row], rates[line][field]);
    transform.inverse(spectrum, change);
  }

  /** f(U^k) at the nodes, by stage k. */
  double[][] fluxes(int line, int field) {
    return fluxes[line][field];
  }

  /** Δaᵉ_k. */
  double[] increments(int row) {
    return increments[row];
  }

  /** Σ_k Δaᵉ_k d^H_ij (U^k_j - U^k_i). */
  double viscousFlow(int row, int field, int edge) {
    return viscosity == null ? 0 : viscosity.flow(increments[row], field, edge);
  }
}
