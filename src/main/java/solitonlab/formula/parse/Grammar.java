package solitonlab.formula.parse;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Functions;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Token;
import solitonlab.formula.lex.Token.Kind;
import solitonlab.formula.parse.Syntax.Part;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/**
 * Recursive descent over tokens. A choice is one of the {@link Conditions}, and a derivative
 * belongs to the {@link DerivativeGrammar}.
 *
 * <pre>
 * sum     = [+|-] product {(+|-) product}
 * product = signed {(*|/) signed | power}
 * signed  = (+|-|!) signed | power
 * power   = primary [^ signed]
 * primary = number | name | call | (choice) | |choice| | √ signed | fraction | derivative
 * </pre>
 */
final class Grammar {
  private static final List<String> PREFIXES = List.of("√", "∛", "\\frac", "\\root", "D", "Δ");

  private final Cursor cursor;
  private final Scope scope;
  private final Conditions conditions;
  private final DerivativeGrammar derivatives;

  /** Between bars, a bar after a value closes them. Elsewhere it opens new ones. */
  private boolean betweenBars;

  Grammar(Cursor cursor, Scope scope) {
    if (cursor.peek().kind() == Kind.END) {
      throw FormulaException.at(cursor.peek(), "formula.empty");
    }
    this.cursor = cursor;
    this.scope = scope;
    conditions = new Conditions(this, cursor);
    derivatives = new DerivativeGrammar(this, cursor, scope);
  }

  static Syntax parse(List<Token> tokens, Scope scope) {
    Cursor cursor = new Cursor(tokens);
    Syntax syntax = new Grammar(cursor, scope).conditions.choice();
    cursor.finish();
    return syntax;
  }

  boolean isBetweenBars() {
    return betweenBars;
  }

  private boolean atSign() {
    return cursor.peek().is("+") || cursor.peek().is("-");
  }

  Syntax sum() {
    List<Part> terms = terms();
    boolean single = terms.size() == 1 && terms.get(0).symbol().isEmpty();
    return single ? terms.get(0).syntax() : new Syntax.Sum(terms);
  }

  List<Part> terms() {
    List<Part> terms = new ArrayList<>();
    do {
      terms.add(cursor.part(atSign() ? cursor.take().text() : "", this::product));
    } while (atSign());
    return terms;
  }

  private Syntax product() {
    List<Part> factors = new ArrayList<>();
    factors.add(cursor.part("", this::signed));
    while (cursor.peek().is("*") || cursor.peek().is("/") || atFactor()) {
      factors.add(cursor.part(atFactor() ? "" : cursor.take().text(), this::signed));
    }
    return factors.size() == 1 ? factors.get(0).syntax() : new Syntax.Product(factors);
  }

  private boolean atFactor() {
    Token next = cursor.peek();
    return switch (next.kind()) {
      case NUMBER, NAME, OPEN, PARTIAL -> true;
      case FUNCTION -> !conditions.atConnective();
      default ->
          PREFIXES.contains(next.text())
              || (next.is("|") && !betweenBars && !conditions.atConnective());
    };
  }

  Syntax signed() {
    if (cursor.peek().is("!")) {
      return Syntax.call(cursor.take(), "not", operand());
    } else if (atSign()) {
      return cursor.take().is("-") ? new Syntax.Negated(operand().syntax()) : operand().syntax();
    }
    Syntax base = derivatives.subscripted(primary());
    if (!cursor.peek().is("^")) {
      return base;
    }
    cursor.take();
    return new Syntax.Power(base, operand().syntax());
  }

  Part operand() {
    return cursor.part("", () -> cursor.nested(this::signed));
  }

  private Syntax primary() {
    Syntax derivative = derivatives.prefixed();
    if (derivative != null) {
      return derivative;
    }
    Token token = cursor.take();
    if (token.kind() == Kind.NUMBER) {
      if (cursor.peek().kind() == Kind.NUMBER) {
        throw FormulaException.at(
            cursor.peek(), "formula.twoNumbers", Strings.excerpt(token.text()));
      }
      return new Syntax.Literal(token);
    } else if (token.kind() == Kind.NAME) {
      return new Syntax.Name(token.text());
    } else if (token.calls("sqrt") && atIndexOfRoot()) {
      return root(token);
    } else if (token.kind() == Kind.FUNCTION) {
      return call(token);
    } else if (token.kind() == Kind.OPEN) {
      return new Syntax.Bracketed(enclosed(token, false).get(0).syntax());
    } else if (token.is("|")) {
      return Syntax.call(token, "abs", enclosed(token, false).get(0));
    } else if (token.is("√") || token.is("∛")) {
      return Syntax.call(token, token.is("√") ? "sqrt" : "cbrt", operand());
    } else if (token.is("\\root")) {
      return root(token);
    } else if (token.is("\\frac")) {
      return new Syntax.Product(List.of(group(token, ""), group(token, "/")));
    }
    throw token.kind() == Kind.END
        ? FormulaException.at(cursor.peek(-2), "formula.endsEarly")
        : FormulaException.at(token, "formula.valueExpected");
  }

  /** An argument of a LaTeX command. */
  private Part group(Token command, String symbol) {
    if (cursor.peek().kind() != Kind.OPEN) {
      throw FormulaException.at(command, "formula.endsEarly");
    }
    return cursor.part(symbol, () -> cursor.nested(this::primary));
  }

  /** As in sqrt[3]{8}, where a backslash was lost. */
  private boolean atIndexOfRoot() {
    return cursor.peek().text().equals("[")
        && cursor.peek(2).text().equals("]")
        && cursor.peek(3).text().equals("{");
  }

  private Syntax root(Token command) {
    Part index = group(command, "");
    return Syntax.call(
        command, "nthroot", cursor.part("", () -> cursor.nested(this::primary)), index);
  }

  /** What lies between a bracket or bar, already taken, and its partner. */
  private List<Part> enclosed(Token opening, boolean many) {
    boolean outer = betweenBars;
    betweenBars = opening.is("|");
    List<Part> parts = new ArrayList<>();
    parts.add(argument(""));
    while (many && cursor.peek().is(",")) {
      parts.add(argument(cursor.take().text()));
    }
    betweenBars = outer;
    cursor.close(opening);
    return parts;
  }

  private Part argument(String symbol) {
    return cursor.part(symbol, () -> cursor.nested(conditions::choice));
  }

  /** sech(x), sech^2(x), sin^-1(x), or sin 2x. */
  private Syntax call(Token function) {
    if (!cursor.peek().is("^")) {
      return applied(function);
    }
    cursor.take();
    Syntax exponent = operand().syntax();
    if (isMinusOne(exponent)) {
      String inverse = "arc" + function.text();
      if (scope.function(inverse) != null) {
        return applied(function.calling(inverse));
      }
      scope.note(Message.of("formula.reciprocal", function.text()));
    }
    return new Syntax.Power(applied(function), exponent);
  }

  private Syntax applied(Token function) {
    if (cursor.peek().kind() != Kind.OPEN) {
      if (!atPlainValue() && !cursor.peek().is("|") && !cursor.peek().is("\\frac")) {
        throw FormulaException.at(function, "formula.needsBrackets");
      }
      return new Syntax.Call(
          function, List.of(cursor.part("", () -> cursor.nested(this::bareArgument))));
    }
    Token opening = cursor.take();
    if (function.calls("piecewise") && atList()) {
      List<Part> pairs = new ArrayList<>();
      return cursor.nested(() -> cases(function, opening, pairs));
    }
    List<Part> arguments = enclosed(opening, true);
    return arguments.size() == 2 && Functions.takesTwoInMathematica(function.text())
        ? withTwo(function, opening.text().equals("["), arguments.get(0), arguments.get(1))
        : new Syntax.Call(function, arguments);
  }

  /** Mathematica has Log[base, x] and ArcTan[x, y]. Julia has atan(y, x). */
  private static Syntax withTwo(Token function, boolean mathematica, Part first, Part second) {
    if (!function.calls("log")) {
      return Syntax.call(
          function, "atan2", mathematica ? second : first, mathematica ? first : second);
    }
    if (!mathematica) {
      throw FormulaException.at(function, "formula.logBase");
    }
    return new Syntax.Product(
        List.of(
            new Part("", Syntax.call(function, "log", second), second.from(), second.to()),
            new Part("/", Syntax.call(function, "log", first), first.from(), first.to())));
  }

  private boolean atList() {
    return cursor.peek().kind() == Kind.OPEN
        && (cursor.peek().text().equals("{") || cursor.findAhead(1, token -> token.is(",")) >= 0);
  }

  /**
   * Reads the nested lists of Mathematica's and SymPy's Piecewise into one row of pairs, each a
   * value and its condition.
   */
  private Syntax cases(Token function, Token opening, List<Part> pairs) {
    while (true) {
      if (atList()) {
        cursor.nested(() -> cases(function, cursor.take(), pairs));
      } else {
        pairs.add(argument(""));
      }
      if (!cursor.peek().is(",")) {
        cursor.close(opening);
        return Syntax.call(function, "cases", pairs.toArray(new Part[0]));
      }
      cursor.take();
    }
  }

  /** The factors after a function without brackets, up to the next function or derivative. */
  Syntax bareArgument() {
    List<Part> factors = new ArrayList<>();
    do {
      factors.add(cursor.part("", this::signed));
    } while (atPlainValue() && cursor.peek(1).kind() != Kind.SUBSCRIPT);
    return factors.size() == 1 ? factors.get(0).syntax() : new Syntax.Product(factors);
  }

  private boolean atPlainValue() {
    return cursor.peek().kind() == Kind.NUMBER || cursor.peek().kind() == Kind.NAME;
  }

  private static boolean isMinusOne(Syntax syntax) {
    if (syntax instanceof Syntax.Bracketed bracketed) {
      return bracketed.inner() instanceof Syntax.Sum sum
          && sum.terms().size() == 1
          && sum.terms().get(0).symbol().equals("-")
          && isOne(sum.terms().get(0).syntax());
    }
    return syntax instanceof Syntax.Negated negated && isOne(negated.inner());
  }

  private static boolean isOne(Syntax syntax) {
    return syntax instanceof Syntax.Literal literal && literal.number().text().equals("1");
  }
}
