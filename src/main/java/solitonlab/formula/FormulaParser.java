package solitonlab.formula;

import java.util.List;

/** Reads formulas. A mistake is a {@link FormulaException}, with its place and cause. */
public final class FormulaParser {
  public static final int MAX_LENGTH = 4000;
  public static final int MAX_DEPTH = 100;

  private FormulaParser() {}

  public static Expression parse(String text, Scope scope) {
    return new Meaning(scope).of(syntax(text, scope));
  }

  /** The value of a formula without variables, which may be infinite or NaN. */
  public static double constant(String text, Scope scope) {
    return Evaluator.of(parse(text, scope), List.of()).value();
  }

  static Syntax syntax(String text, Scope scope) {
    return Grammar.parse(tokens(text, scope));
  }

  static List<Token> tokens(String text, Scope scope) {
    if (text.length() > MAX_LENGTH) {
      Token excess = new Token(Token.Kind.END, "", MAX_LENGTH, text.length());
      throw FormulaException.at(excess, "formula.tooLong", "4,000");
    }
    return Lexer.tokens(text, scope);
  }
}
