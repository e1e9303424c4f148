package solitonlab.formula.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.DerivativeMarks;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Lexer;
import solitonlab.formula.lex.PastedEquation;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Span;
import solitonlab.formula.lex.Transcript;
import solitonlab.formula.parse.Syntax.Part;
import solitonlab.text.InputException;

/** Reads partial differential equations that are linear in their derivatives, term by term. */
public final class EquationParser {
  /** Far beyond any equation, and it bounds the work. */
  private static final int HIGHEST_ORDER = 20;

  /**
   * The most terms and factors in a text. Each makes a formula deeper, and recursion over it must
   * not overflow the stack.
   */
  private static final int MOST_PARTS = 200;

  /** A term, moved to the left side, and where it was typed. */
  public record Term(Span span, LinearForm form) {}

  /**
   * One or more equations, parted by semicolons or commas.
   *
   * @param letters the name that was typed for each field, by the name that the terms use
   * @param equations each a sum of terms that equals 0
   */
  public record Parsed(Map<String, String> letters, List<List<Term>> equations) {}

  private final String text;
  private final Scope scope;
  private final List<String> fields;
  private final Map<String, String> letters = new LinkedHashMap<>();
  private final List<List<Part>> equations = new ArrayList<>();
  private int parts;

  private EquationParser(String text, Scope outer, List<String> names) {
    this.text = text;
    Transcript transcript = PastedEquation.of(text, outer);
    List<String> typed = DerivativeMarks.fields(transcript, outer, names.get(0));
    if (typed.isEmpty()) {
      typed = names.subList(0, 1);
    } else if (typed.size() > names.size()) {
      throw FormulaException.in(text, new Span(0, text.length()), "pde.tooMany");
    }
    fields = names.subList(0, typed.size());
    for (int i = 0; i < typed.size(); i++) {
      letters.put(fields.get(i), typed.containsAll(fields) ? fields.get(i) : typed.get(i));
    }
    scope = outer.withFields(letters);
    Cursor cursor = new Cursor(Lexer.tokens(transcript, scope, 0));
    Grammar grammar = new Grammar(cursor, scope);
    equations.add(equation(cursor, grammar));
    while (cursor.peek().is(";") || cursor.peek().is(",")) {
      cursor.take();
      equations.add(equation(cursor, grammar));
    }
    cursor.finish();
  }

  /** The fields may be typed as any letters. They get these names, in their order. */
  public static Parsed parse(String text, Scope scope, List<String> names) {
    EquationParser parser = new EquationParser(text, scope, names);
    List<List<Term>> equations = new ArrayList<>();
    for (List<Part> equation : parser.equations) {
      List<Term> terms = new ArrayList<>();
      equation.forEach(part -> terms.add(parser.term(part)));
      equations.add(terms);
    }
    return new Parsed(parser.letters, equations);
  }

  /** As {@link Outline#exponents}, with the scope's variables as the names of the fields. */
  static List<Expression> exponents(String text, Scope scope) {
    EquationParser parser = new EquationParser(text, scope, scope.variables());
    List<Expression> exponents = new ArrayList<>();
    for (List<Part> equation : parser.equations) {
      Outline.collect(new Syntax.Sum(equation), parser.scope, exponents);
    }
    return exponents;
  }

  /** The terms of the first equation, as they were written. */
  static List<Part> firstTerms(String text, Scope scope, List<String> names) {
    return new EquationParser(text, scope, names).equations.get(0);
  }

  /** Without a right side, the sum is 0. */
  private static List<Part> equation(Cursor cursor, Grammar grammar) {
    List<Part> terms = grammar.terms();
    if (cursor.peek().is("=") || cursor.peek().is("==")) {
      cursor.take();
      for (Part right : grammar.terms()) {
        String sign = right.symbol().equals("-") ? "+" : "-";
        terms.add(new Part(sign, right.syntax(), right.from(), right.to()));
      }
    }
    return terms;
  }

  private Term term(Part part) {
    Span span = new Span(part.from(), part.to());
    try {
      return new Term(span, form(new Syntax.Sum(List.of(part))));
    } catch (FormulaException placed) {
      throw placed;
    } catch (InputException unplaced) {
      throw FormulaException.in(
          text, span, unplaced.reason().id(), unplaced.reason().arguments().toArray(new String[0]));
    }
  }

  private LinearForm form(Syntax syntax) {
    if (syntax instanceof Syntax.Bracketed bracketed) {
      return form(bracketed.inner());
    } else if (syntax instanceof Syntax.Negated negated) {
      return form(negated.inner()).negated();
    } else if (syntax instanceof Syntax.Differentiated derivative) {
      return derivative(form(derivative.inner()), derivative.directions());
    } else if (syntax instanceof Syntax.Sum sum) {
      LinearForm result = LinearForm.of(Algebra.ZERO);
      for (Part term : counted(sum.terms())) {
        LinearForm next = form(term.syntax());
        result = result.plus(term.symbol().equals("-") ? next.negated() : next);
      }
      return result;
    } else if (syntax instanceof Syntax.Product product) {
      LinearForm result = LinearForm.of(Algebra.ONE);
      for (Part factor : counted(product.factors())) {
        LinearForm next = form(factor.syntax());
        result =
            factor.symbol().equals("/") ? result.over(next, fields) : result.times(next, fields);
      }
      return result;
    }
    return LinearForm.of(new ExpressionBuilder(scope).of(syntax));
  }

  private List<Part> counted(List<Part> row) {
    parts += row.size();
    if (parts > MOST_PARTS) {
      throw LinearForm.refusal("pde.tooInvolved");
    }
    return row;
  }

  private LinearForm derivative(LinearForm inner, String directions) {
    if (directions.equals(Syntax.Differentiated.LAPLACIAN)) {
      LinearForm across = derivative(inner, "xx");
      return scope.hasSecondAxis() ? across.plus(derivative(inner, "yy")) : across;
    }
    if (directions.length() > HIGHEST_ORDER) {
      throw LinearForm.refusal("pde.tooInvolved");
    }
    LinearForm result = inner;
    for (int i = 0; i < directions.length(); i++) {
      result = result.along(directions.substring(i, i + 1), fields);
    }
    return result;
  }
}
