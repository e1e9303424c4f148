package solitonlab.model;

/** A model's waves of permanent form. */
@FunctionalInterface
public interface SolitaryWaves {
  /** The wave with its crest at x. Throws an {@link InputException} that says why there is none. */
  SolitaryWave of(double height, double x);

  /** Whether a wave is found without an iteration, and so can follow a pointer. */
  default boolean isQuick() {
    return true;
  }
}
