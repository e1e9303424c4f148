package solitonlab.kdv.imex;

import java.util.ArrayList;
import java.util.List;
import solitonlab.kdv.settings.Bounds;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.kdv.space.CellTransform;
import solitonlab.numerics.Vectors;

/**
 * The paper's limiter ℓ (section 4.1): the high-order prediction, corrected field by field where it
 * leaves its bounds.
 */
final class LimitedPrediction implements Prediction {
  private final Transport transport;
  private final boolean widens;
  private final double[] dispersiveShares;
  private final HighOrderPrediction highOrder;
  private final CellTransform transform;
  private final EdgeFluxes edgeFluxes;
  private final List<LocalBounds> bounds = new ArrayList<>();
  private final List<Limiter> limiters = new ArrayList<>();
  private final double[] values;
  private final double[] corrections;
  private final double[] spectrum;

  LimitedPrediction(
      Transport transport,
      CellTransform transform,
      HighOrderPrediction highOrder,
      SchemeSettings settings,
      int fields) {
    this.transport = transport;
    // Degree 1 needs no widening where dispersion rules: its stencil is narrow enough for the test
    // of curvature, and wider bounds would only give room to the ripples that imex22 amplifies.
    widens = settings.bounds() == Bounds.RELAXED && settings.degree() > 1;
    dispersiveShares = new double[transport.lines()];
    this.highOrder = highOrder;
    this.transform = transform;
    edgeFluxes = new EdgeFluxes(transport, highOrder, Tableau.of(settings.scheme()).stageShare());
    for (int field = 0; field < fields; field++) {
      bounds.add(new LocalBounds(transport, settings.bounds(), dispersiveShares));
      limiters.add(
          new Limiter(transport.graph(), edgeFluxes, bounds.get(field), settings.limiting()));
    }
    values = new double[transform.grid().size()];
    corrections = new double[values.length];
    spectrum = new double[transform.length()];
  }

  @Override
  public void predict(int row, double step, double[][] states, double[][] changes) {
    highOrder.predict(row, step, states, changes);
    if (row == 0 && widens) {
      for (int line = 0; line < dispersiveShares.length; line++) {
        dispersiveShares[line] = transport.dispersiveShare(states, line);
      }
    }
    for (int field = 0; field < states.length; field++) {
      edgeFluxes.select(row, step, states, field, values);
      bounds.get(field).select(states[field], row == 0);
      if (limiters.get(field).limit(values, corrections)) {
        transform.forward(corrections, spectrum);
        Vectors.combine(changes[field], 1, changes[field], 1, spectrum);
      }
    }
  }
}
