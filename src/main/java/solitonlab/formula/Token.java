package solitonlab.formula;

/**
 * A word of a formula, and the characters that it was read from.
 *
 * @param text in its standard spelling: * for ·, sech for Sech, 0.5 for 0,5
 */
record Token(Kind kind, String text, int from, int to) {
  enum Kind {
    NUMBER,
    NAME,
    FUNCTION,
    OPEN,
    CLOSE,
    SYMBOL,
    /** The directions of a derivative, after what it acts on. */
    SUBSCRIPT,
    /** A ∂ with its directions or, on top of a quotient, with its order. */
    PARTIAL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean calls(String function) {
    return kind == Kind.FUNCTION && text.equals(function);
  }

  /** The name of a function, in this token's place. */
  Token calling(String function) {
    return new Token(Kind.FUNCTION, function, from, to);
  }
}
