package solitonlab.formula.parse;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Token;
import solitonlab.formula.lex.Token.Kind;
import solitonlab.formula.parse.Syntax.Part;

/**
 * The part of the {@link Grammar} above sums. Each connective becomes a call of a function.
 *
 * <pre>
 * choice     = either [? choice : choice | if either else choice]
 * either     = both {(or | ∨ | bar | two bars) both}
 * both       = negation {(and | &amp;) negation}
 * negation   = not negation | comparison
 * comparison = sum {relation sum}
 * </pre>
 */
final class Conditions {
  private static final List<String> RELATIONS = List.of("<", "<=", ">", ">=", "==", "!=");

  private final Grammar grammar;
  private final Cursor cursor;

  Conditions(Grammar grammar, Cursor cursor) {
    this.grammar = grammar;
    this.cursor = cursor;
  }

  Syntax choice() {
    Part first = cursor.part("", this::either);
    boolean python = atPythonsIf();
    if (!python && !cursor.peek().is("?")) {
      return first.syntax();
    }
    Token mark = cursor.take();
    Part second = cursor.part(",", () -> cursor.nested(python ? this::either : this::choice));
    if (!cursor.peek().is(python ? "else" : ":")) {
      throw FormulaException.at(mark, "formula.noOtherwise");
    }
    cursor.take();
    Part otherwise = cursor.part(",", () -> cursor.nested(this::choice));
    return Syntax.call(mark, "if", python ? second : first, python ? first : second, otherwise);
  }

  /** Whether the next token, which follows a value, ends a product and joins conditions. */
  boolean atConnective() {
    return cursor.peek().calls("and") || atOr() || atPythonsIf();
  }

  private Syntax either() {
    List<Part> parts = new ArrayList<>(List.of(cursor.part("", this::both)));
    Token joint = cursor.peek();
    while (atOr()) {
      if (cursor.take().is("|") && cursor.peek().is("|")) {
        cursor.take();
      }
      parts.add(cursor.part(",", this::both));
    }
    return joined(joint, "or", parts);
  }

  private Syntax both() {
    List<Part> parts = new ArrayList<>(List.of(cursor.part("", this::negation)));
    Token joint = cursor.peek();
    while (cursor.peek().is("&") || cursor.peek().calls("and")) {
      cursor.take();
      parts.add(cursor.part(",", this::negation));
    }
    return joined(joint, "and", parts);
  }

  private static Syntax joined(Token joint, String function, List<Part> parts) {
    return parts.size() == 1
        ? parts.get(0).syntax()
        : Syntax.call(joint, function, parts.toArray(new Part[0]));
  }

  private Syntax negation() {
    if (cursor.peek().calls("not") && cursor.peek(1).kind() != Kind.OPEN) {
      Token not = cursor.take();
      return Syntax.call(not, "not", cursor.part("", () -> cursor.nested(this::negation)));
    }
    List<Part> sides = new ArrayList<>();
    sides.add(cursor.part("", grammar::sum));
    while (isRelation(cursor.peek())) {
      sides.add(cursor.part(cursor.take().text(), grammar::sum));
    }
    return sides.size() == 1 ? sides.get(0).syntax() : new Syntax.Comparison(sides);
  }

  private static boolean isRelation(Token token) {
    return RELATIONS.contains(token.text());
  }

  /** In "a if c else b", unlike "a if(c,1,2)", an else follows. */
  private boolean atPythonsIf() {
    return cursor.peek().calls("if") && cursor.findAhead(1, token -> token.is("else")) >= 0;
  }

  /** Bars mean "or" between two comparisons, and elsewhere an absolute value. */
  private boolean atOr() {
    if (!cursor.peek().is("|") || grammar.isBetweenBars()) {
      return cursor.peek().is("∨") || cursor.peek().calls("or");
    }
    if (!cursor.hasPassed(Conditions::isRelation)) {
      return false;
    }
    int start = cursor.peek(1).is("|") ? 2 : 1;
    if (cursor.peek(start).is("|")) {
      return cursor.findAhead(start, Conditions::isRelation) >= 0;
    }
    while (cursor.peek(start).is("!") || cursor.peek(start).kind() == Kind.OPEN) {
      if (comparesFrom(start)) {
        return true;
      }
      start++;
    }
    return comparesFrom(start);
  }

  private boolean comparesFrom(int start) {
    int found = cursor.findAhead(start, token -> isRelation(token) || token.is("|"));
    return found >= 0 && isRelation(cursor.peek(found));
  }
}
