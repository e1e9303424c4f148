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
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }
}
