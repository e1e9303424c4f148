package solitonlab.formula.lex;

/**
 * A word of a formula, and the characters that it was read from.
 *
 * @param text in its standard spelling: * for ·, sech for Sech, 0.5 for 0,5
 */
public record Token(Kind kind, String text, int from, int to) {
  public enum Kind {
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

  public boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  public boolean calls(String function) {
    return kind == Kind.FUNCTION && text.equals(function);
  }

  /** The name of a function, in this token's place. */
  public Token calling(String function) {
    return new Token(Kind.FUNCTION, function, from, to);
  }
}
