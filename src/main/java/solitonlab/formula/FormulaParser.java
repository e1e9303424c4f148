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
    return Grammar.parse(tokens(text, scope), scope);
  }

  static List<Token> tokens(String text, Scope scope) {
    Transcript transcript = new Transcript(text);
    Token derivative = DerivativeMarks.first(transcript, scope);
    if (derivative != null) {
      throw FormulaException.at(
          derivative, text.contains("=") ? FormulaException.EQUATION : FormulaException.DERIVATIVE);
    }
    return Lexer.tokens(transcript, scope, Heading.end(transcript.text(), scope));
  }
}
