package solitonlab.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import solitonlab.formula.Syntax.Part;
import solitonlab.formula.Token.Kind;
import solitonlab.text.Strings;

/**
 * Recursive descent over tokens.
 *
 * <pre>
 * comparison = sum {relation sum}
 * sum        = [+|-] product {(+|-) product}
 * product    = signed {(*|/) signed | power}
 * signed     = (+|-) signed | power
 * power      = primary [^ signed]
 * primary    = number | name | call | (comparison) | |comparison| | √ signed
 * </pre>
 */
final class Grammar {
  private static final List<String> RELATIONS = List.of("<", "<=", ">", ">=", "==", "!=");
  private static final List<String> INVERTIBLE = List.of("sin", "cos", "tan");

  private final List<Token> tokens;
  private int next;
  private int depth;

  /** Between bars, a bar after a value closes them. Elsewhere it opens new ones. */
  private boolean betweenBars;

  private Grammar(List<Token> tokens) {
    this.tokens = tokens;
  }

  static Syntax parse(List<Token> tokens) {
    Grammar grammar = new Grammar(tokens);
    if (grammar.peek().kind() == Kind.END) {
      throw FormulaException.at(grammar.peek(), "formula.empty");
    }
    Syntax syntax = grammar.comparison();
    Token rest = grammar.peek();
    if (rest.kind() != Kind.END) {
      throw FormulaException.at(
          rest, rest.kind() == Kind.CLOSE ? "formula.notOpened" : "formula.unexpected");
    }
    return syntax;
  }

  private Token peek() {
    return tokens.get(next);
  }

  private Token take() {
    return tokens.get(next++);
  }

  private Part part(String symbol, Supplier<Syntax> rule) {
    int from = peek().from();
    Syntax syntax = rule.get();
    return new Part(symbol, syntax, from, tokens.get(next - 1).to());
  }

  private Syntax comparison() {
    List<Part> sides = new ArrayList<>();
    sides.add(part("", this::sum));
    while (RELATIONS.contains(peek().text())) {
      sides.add(part(take().text(), this::sum));
    }
    return sides.size() == 1 ? sides.get(0).syntax() : new Syntax.Comparison(sides);
  }

  private boolean atSign() {
    return peek().is("+") || peek().is("-");
  }

  private Syntax sum() {
    List<Part> terms = new ArrayList<>();
    do {
      terms.add(part(atSign() ? take().text() : "", this::product));
    } while (atSign());
    boolean single = terms.size() == 1 && terms.get(0).symbol().isEmpty();
    return single ? terms.get(0).syntax() : new Syntax.Sum(terms);
  }

  private Syntax product() {
    List<Part> factors = new ArrayList<>();
    factors.add(part("", this::signed));
    while (peek().is("*") || peek().is("/") || atFactor()) {
      factors.add(part(atFactor() ? "" : take().text(), this::signed));
    }
    return factors.size() == 1 ? factors.get(0).syntax() : new Syntax.Product(factors);
  }

  private boolean atFactor() {
    return switch (peek().kind()) {
      case NUMBER, NAME, FUNCTION, OPEN -> true;
      default -> peek().is("√") || (peek().is("|") && !betweenBars);
    };
  }

  private Syntax signed() {
    if (!atSign()) {
      Syntax base = primary();
      if (!peek().is("^")) {
        return base;
      }
      take();
      return new Syntax.Power(base, nested(this::signed));
    }
    return take().is("-") ? new Syntax.Negated(nested(this::signed)) : nested(this::signed);
  }

  /** Every recursion passes through here, so that none can overflow the stack. */
  private Syntax nested(Supplier<Syntax> rule) {
    if (++depth > FormulaParser.MAX_DEPTH) {
      throw FormulaException.at(peek(), "formula.tooDeep", "" + FormulaParser.MAX_DEPTH);
    }
    Syntax syntax = rule.get();
    depth--;
    return syntax;
  }

  private Syntax primary() {
    Token token = take();
    if (token.kind() == Kind.NUMBER) {
      if (peek().kind() == Kind.NUMBER) {
        throw FormulaException.at(peek(), "formula.twoNumbers", Strings.excerpt(token.text()));
      }
      return new Syntax.Literal(token);
    } else if (token.kind() == Kind.NAME) {
      return new Syntax.Name(token.text());
    } else if (token.kind() == Kind.FUNCTION) {
      return call(token);
    } else if (token.kind() == Kind.OPEN) {
      return new Syntax.Bracketed(enclosed(token, false).get(0).syntax());
    } else if (token.is("|")) {
      return new Syntax.Call(renamed(token, "abs"), enclosed(token, false));
    } else if (token.is("√")) {
      return new Syntax.Call(renamed(token, "sqrt"), List.of(part("", () -> nested(this::signed))));
    }
    throw token.kind() == Kind.END
        ? FormulaException.at(tokens.get(next - 2), "formula.endsEarly")
        : FormulaException.at(token, "formula.valueExpected");
  }

  /** What lies between a bracket or bar, already taken, and its partner. */
  private List<Part> enclosed(Token opening, boolean many) {
    boolean outer = betweenBars;
    betweenBars = opening.is("|");
    List<Part> parts = new ArrayList<>();
    parts.add(part("", () -> nested(this::comparison)));
    while (many && peek().is(",")) {
      parts.add(part(take().text(), () -> nested(this::comparison)));
    }
    betweenBars = outer;
    int shape = "([{|".indexOf(opening.text());
    if (!peek().text().equals(")]}|".substring(shape, shape + 1))) {
      throw peek().is(",")
          ? FormulaException.at(peek(), "formula.unexpected")
          : FormulaException.at(opening, "formula.notClosed");
    }
    take();
    return parts;
  }

  /** sech(x), sech^2(x), sin^-1(x), or sin 2x. */
  private Syntax call(Token function) {
    if (!peek().is("^")) {
      return new Syntax.Call(function, arguments(function));
    }
    take();
    Syntax exponent = nested(this::signed);
    if (INVERTIBLE.contains(function.text()) && isMinusOne(exponent)) {
      return new Syntax.Call(renamed(function, "arc" + function.text()), arguments(function));
    }
    return new Syntax.Power(new Syntax.Call(function, arguments(function)), exponent);
  }

  private List<Part> arguments(Token function) {
    if (peek().kind() == Kind.OPEN) {
      return enclosed(take(), true);
    }
    if (!atPlainValue() && !peek().is("|")) {
      throw FormulaException.at(function, "formula.needsBrackets");
    }
    return List.of(part("", () -> nested(this::bareArgument)));
  }

  private Syntax bareArgument() {
    List<Part> factors = new ArrayList<>();
    do {
      factors.add(part("", this::signed));
    } while (atPlainValue());
    return factors.size() == 1 ? factors.get(0).syntax() : new Syntax.Product(factors);
  }

  private boolean atPlainValue() {
    return peek().kind() == Kind.NUMBER || peek().kind() == Kind.NAME;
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

  private static Token renamed(Token token, String function) {
    return new Token(Kind.FUNCTION, function, token.from(), token.to());
  }
}
