package solitonlab.formula.parse;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.DerivativeMarks;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Span;
import solitonlab.formula.lex.Token;
import solitonlab.formula.lex.Transcript;
import solitonlab.formula.parse.Syntax.Part;

/** Where the parts of a formula lie in its text, for edits that leave the rest as it was typed. */
public final class Outline {
  private Outline() {}

  /**
   * A term of the outermost sum, without its sign.
   *
   * @param function the name called, if the term is one call that is added; else empty
   */
  public record Term(Span span, String function, List<Span> arguments) {}

  /** The terms of the outermost sum. A comparison has none, as nothing can be added to it as is. */
  public static List<Term> terms(String text, Scope scope) {
    List<Token> tokens = FormulaParser.tokens(text, scope);
    Syntax syntax = Grammar.parse(tokens, scope);
    if (syntax instanceof Syntax.Comparison || isJoinedCondition(syntax, tokens.get(0))) {
      return List.of();
    }
    Part whole = new Part("", syntax, tokens.get(0).from(), tokens.get(tokens.size() - 2).to());
    List<Term> terms = new ArrayList<>();
    for (Part part : syntax instanceof Syntax.Sum sum ? sum.terms() : List.of(whole)) {
      String function = "";
      List<Span> arguments = new ArrayList<>();
      if (part.syntax() instanceof Syntax.Call call && !part.symbol().equals("-")) {
        function = call.function().text();
        for (Part argument : call.arguments()) {
          arguments.add(new Span(argument.from(), argument.to()));
        }
      }
      terms.add(new Term(new Span(part.from(), part.to()), function, arguments));
    }
    return terms;
  }

  /**
   * Whether the formula is a condition such as a && b or c ? a : b, which binds less tightly than a
   * sum. The grammar makes these into calls, but the text does not start with the function's name.
   */
  private static boolean isJoinedCondition(Syntax syntax, Token first) {
    return syntax instanceof Syntax.Call call
        && (call.function().from() != first.from() || first.calls("not"));
  }

  /**
   * The exponents of the powers of bare variables, as in u^p, among the sums and products of a
   * formula or an equation.
   */
  public static List<Expression> exponents(String text, Scope scope) {
    if (DerivativeMarks.first(new Transcript(text), scope) != null) {
      return EquationParser.exponents(text, scope);
    }
    List<Expression> exponents = new ArrayList<>();
    collect(FormulaParser.syntax(text, scope), scope, exponents);
    return exponents;
  }

  static void collect(Syntax syntax, Scope scope, List<Expression> exponents) {
    if (syntax instanceof Syntax.Power power
        && power.base() instanceof Syntax.Name base
        && scope.isVariable(base.name())) {
      exponents.add(new ExpressionBuilder(scope).of(power.exponent()));
    } else if (syntax instanceof Syntax.Bracketed bracketed) {
      collect(bracketed.inner(), scope, exponents);
    } else if (syntax instanceof Syntax.Differentiated derivative) {
      collect(derivative.inner(), scope, exponents);
    } else if (syntax instanceof Syntax.Sum sum) {
      sum.terms().forEach(term -> collect(term.syntax(), scope, exponents));
    } else if (syntax instanceof Syntax.Product product) {
      product.factors().forEach(factor -> collect(factor.syntax(), scope, exponents));
    }
  }
}
