package solitonlab.formula.parse;

import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.DerivativeMarks;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Lexer;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Token;
import solitonlab.formula.lex.Transcript;

/** Reads formulas. A mistake is a {@link FormulaException}, with its place and cause. */
public final class FormulaParser {
  public static final int MAX_DEPTH = 100;

  private FormulaParser() {}

  public static Expression parse(String text, Scope scope) {
    return new ExpressionBuilder(scope).of(syntax(text, scope));
  }

  /** The value of a formula without variables, which may be infinite or NaN. */
  public static double constant(String text, Scope scope) {
    return Evaluator.of(parse(text, scope), List.of()).value();
  }

  public static Syntax syntax(String text, Scope scope) {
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
