package solitonlab.model;

import solitonlab.text.InputException;
import solitonlab.text.Message;

/** An optional part of a {@link Model}: its waves of permanent form. */
public interface SolitaryWaves {
  /** A model that has them. */
  interface Owner {
    SolitaryWaves solitaryWaves();
  }

  /** The wave with its crest at x. Throws an {@link InputException} that says why there is none. */
  SolitaryWave of(double height, double x);

  /** Whether a wave is found without an iteration, and so can follow a pointer. */
  default boolean isQuick() {
    return true;
  }

  /** For any other model, there is none of any height. */
  static SolitaryWaves in(Model model) {
    if (model instanceof Owner owner) {
      return owner.solitaryWaves();
    }
    return (height, x) -> {
      throw new InputException("", Message.of("soliton.noDispersion"));
    };
  }
}
