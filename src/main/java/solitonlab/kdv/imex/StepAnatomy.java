package solitonlab.kdv.imex;

import java.util.List;

/**
 * One step of an IMEX method, taken apart.
 *
 * @param explicit the rows of the Butcher tableau, without the first; so is implicit
 */
public record StepAnatomy(
    double size,
    Prediction prediction,
    double[][] explicit,
    double[][] implicit,
    List<Stage> stages) {
  /** Which prediction a stage goes on from. */
  public enum Prediction {
    LOW_ORDER,
    HIGH_ORDER,
    LIMITED
  }
}
