package solitonlab.kdv.imex;

import solitonlab.kdv.equation.NodalSource;
import solitonlab.kdv.space.CellTransform;
import solitonlab.numerics.Vectors;

/**
 * Adds τ Σ_k Δaᵉ_k S(U^k, t + c_k τ) to a prediction. It comes after the limiter, since a source
 * keeps no bounds.
 */
final class SourceStages {
  private final NodalSource source;
  private final CellTransform transform;
  private final double[][] increments;
  private final double[] times;

  /** By field and stage: the spectrum of S(U^k). */
  private final double[][][] spectra;

  SourceStages(NodalSource source, CellTransform transform, Tableau tableau, int fields) {
    this.source = source;
    this.transform = transform;
    increments = tableau.explicitIncrements();
    times = tableau.stageTimes();
    spectra = new double[fields][tableau.stages()][transform.length()];
  }

  /** Within a step the rows come in order. */
  void add(int row, double time, double step, double[][] states, double[][] changes) {
    double[][] rates = source.at(time + times[row] * step, states);
    for (int field = 0; field < states.length; field++) {
      transform.forward(rates[field], spectra[field][row]);
      Vectors.accumulate(changes[field], changes[field], step, increments[row], spectra[field]);
    }
  }
}
