package solitonlab.kdv.imex;

/** The explicit half of each stage: what the fluxes alone do to the previous stage V. */
interface Prediction {
  /** Fills each field's spectrum of W - V. Within a step the rows come in order. */
  void predict(int row, double step, double[][] states, double[][] changes);
}
