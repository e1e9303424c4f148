package solitonlab.formula.parse;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Token;
import solitonlab.formula.lex.Token.Kind;
import solitonlab.formula.parse.Syntax.Part;

/** How far the grammar has come in a formula's tokens, and how deep. */
final class Cursor {
  private final List<Token> tokens;
  private int next;
  private int depth;

  Cursor(List<Token> tokens) {
    this.tokens = tokens;
  }

  Token peek() {
    return peek(0);
  }

  /** The token this many places after the next one. Beyond the last, it is the END token. */
  Token peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(tokens.size() - 1, next + ahead)));
  }

  Token take() {
    next++;
    return peek(-1);
  }

  /** Takes the bracket or bar that closes this one. */
  void close(Token opening) {
    int shape = "([{|".indexOf(opening.text());
    if (!peek().text().equals(")]}|".substring(shape, shape + 1))) {
      throw peek().kind() == Kind.SYMBOL && !peek().is("|")
          ? FormulaException.at(peek(), "formula.unexpected")
          : FormulaException.at(opening, "formula.notClosed");
    }
    take();
  }

  void finish() {
    if (peek().kind() != Kind.END) {
      throw FormulaException.at(
          peek(), peek().kind() == Kind.CLOSE ? "formula.notOpened" : "formula.unexpected");
    }
  }

  /** How far ahead the first such token is, outside inner brackets and within its own; or -1. */
  int findAhead(int start, Predicate<Token> wanted) {
    int level = 0;
    for (int ahead = start; level >= 0 && peek(ahead).kind() != Kind.END; ahead++) {
      Token token = peek(ahead);
      if (level == 0 && wanted.test(token)) {
        return ahead;
      }
      level += token.kind() == Kind.OPEN ? 1 : token.kind() == Kind.CLOSE ? -1 : 0;
    }
    return -1;
  }

  boolean hasPassed(Predicate<Token> wanted) {
    for (int i = next - 1; i >= 0; i--) {
      if (wanted.test(tokens.get(i))) {
        return true;
      }
    }
    return false;
  }

  Part part(String symbol, Supplier<Syntax> rule) {
    int from = peek().from();
    Syntax syntax = rule.get();
    return new Part(symbol, syntax, from, Math.max(from, peek(-1).to()));
  }

  /** Every recursion passes through here, so that none can overflow the stack. */
  Syntax nested(Supplier<Syntax> rule) {
    if (++depth > FormulaParser.MAX_DEPTH) {
      throw FormulaException.at(peek(), "formula.tooDeep", "" + FormulaParser.MAX_DEPTH);
    }
    Syntax syntax = rule.get();
    depth--;
    return syntax;
  }
}
