package solitonlab.formula.lex;

import java.util.List;
import solitonlab.formula.lex.Token.Kind;
import solitonlab.text.Strings;

/** The tokens that only an equation has: its signs of equality and of differentiation. */
final class DerivativeLexer {
  static final String DIRECTIONS = "xyt";

  private final Transcript text;
  private final Scope scope;
  private final List<Token> tokens;

  /** How many times a derivative is taken, and how many characters say so. */
  private record Order(int value, int length) {}

  private DerivativeLexer(Transcript text, Scope scope, List<Token> tokens) {
    this.text = text;
    this.scope = scope;
    this.tokens = tokens;
  }

  /** Adds the tokens that start at this index, if they are of that kind. Returns their end. */
  static int read(Transcript text, int from, Scope scope, List<Token> tokens) {
    return scope.fields().isEmpty() ? from : new DerivativeLexer(text, scope, tokens).read(from);
  }

  /** Where the subscript that starts here ends: xxx or 3x. If there is none, that is its start. */
  static int afterSubscript(Transcript text, int from) {
    int letters = text.at(from) >= '2' && text.at(from) <= '9' ? from + 1 : from;
    int end = text.after(DIRECTIONS, letters);
    return end > letters ? end : from;
  }

  private int read(int from) {
    char c = text.at(from);
    String word = text.piece(from, text.afterName(from));
    boolean called = "([".indexOf(text.at(text.afterSpaces(from + word.length()))) >= 0;
    if ((c == '=' && text.at(from + 1) != '=') || c == ';') {
      return add(Kind.SYMBOL, c == ';' ? ";" : "=", from, from + 1);
    } else if (c == '∂' || (c == 'd' && isUprightPartial(from))) {
      return partial(from);
    } else if (c == '_' && afterSubscript(text, from + 1) > from + 1) {
      return subscript(from, from + 1);
    } else if (text.has("∇²", from) || text.has("∇^2", from) || text.has("∇^{2}", from)) {
      return add(Kind.SYMBOL, "Δ", from, from + 1 + orderAt(from + 1, 1).length());
    } else if (c == 'Δ' && !scope.hasValue("Δ") && !scope.hasValue(word)) {
      return add(Kind.SYMBOL, "Δ", from, from + 1);
    } else if ((word.equals("D") || word.equals("diff")) && called && !scope.hasValue(word)) {
      return add(Kind.SYMBOL, "D", from, from + word.length());
    }
    return Lexer.isLetter(c) ? subscriptedWord(from, from + word.length()) : from;
  }

  private int add(Kind kind, String spelling, int from, int to) {
    tokens.add(text.token(kind, spelling, from, to));
    return to;
  }

  /** Whether the d here is that of du/dt. It never is if a parameter is named d. */
  private boolean isUprightPartial(int from) {
    String word = text.piece(from, text.afterName(from));
    return DerivativeMarks.usesUprightD(text.text())
        && !scope.hasValue("d")
        && !Words.isKnown(word, scope)
        && !Greek.isName(word);
  }

  /**
   * Reads a word up to the end of its first field with a subscript, as in 6uu_x. Text from a PDF
   * may have that as uux.
   */
  private int subscriptedWord(int from, int end) {
    String word = text.piece(from, end);
    boolean lowered = DerivativeMarks.isExplicit(text.text());
    for (int i = from + 1; i < end; i++) {
      int start = lowered ? i + 1 : i;
      boolean marked = lowered ? text.at(i) == '_' : text.after(DIRECTIONS, i) == end;
      for (String field : scope.fields()) {
        boolean own = text.piece(from, i).equals(field);
        if (marked
            && afterSubscript(text, start) > start
            && text.piece(from, i).endsWith(field)
            && (own || !scope.isParameter(word))) {
          tokens.addAll(new Words(text, scope, i).read(from));
          return subscript(i, start);
        }
      }
    }
    return from;
  }

  private int subscript(int from, int start) {
    int end = afterSubscript(text, start);
    return add(Kind.SUBSCRIPT, directions(start, end), from, end);
  }

  private String directions(int from, int to) {
    return Strings.isDigit(text.at(from))
        ? text.piece(from + 1, from + 2).repeat(text.at(from) - '0') + text.piece(from + 2, to)
        : text.piece(from, to);
  }

  /** ∂_x^3, ∂^3_x and ∂x³ are "xxx". The ∂^3 of a quotient, which has no direction, is "3". */
  private int partial(int from) {
    Order leading = orderAt(from + 1, 1);
    int next = from + 1 + leading.length();
    int start = text.at(next) == '_' ? next + 1 : text.afterSpaces(next);
    int end = text.at(next) == '_' ? afterSubscript(text, start) : bareDirections(start);
    if (end == start) {
      return add(Kind.PARTIAL, "" + leading.value(), from, next);
    }
    Order order = orderAt(end, leading.value());
    return add(
        Kind.PARTIAL, directions(start, end).repeat(order.value()), from, end + order.length());
  }

  /**
   * The end of the directions that follow a ∂ without an underscore: the x of ∂x, but not the t of
   * ∂tanh(u).
   */
  private int bareDirections(int start) {
    int end = text.after(DIRECTIONS, start);
    String rest = text.piece(end, text.afterName(end));
    boolean apart = rest.isEmpty() || !Lexer.isLetter(rest.charAt(0)) || rest.startsWith("d");
    for (String field : scope.fields()) {
      apart |= rest.startsWith(field);
    }
    return apart && !scope.fields().contains(text.piece(start, end)) ? end : start;
  }

  /**
   * The order written here, raised in any way or left on the line by a PDF. If there is none, the
   * result has the default value and the length 0.
   */
  private Order orderAt(int from, int byDefault) {
    int start = text.at(text.afterSpaces(from)) == '^' ? text.afterSpaces(from) + 1 : from;
    boolean braced = start > from && "{(".indexOf(text.at(start)) >= 0;
    char digit = text.at(braced ? start + 1 : start);
    int value = Math.max(Lexer.DIGITS.indexOf(digit), Lexer.SUPERSCRIPTS.indexOf(digit));
    if (value < 1
        || (braced ? text.partner(start) != start + 2 : Strings.isDigit(text.at(start + 1)))) {
      return new Order(byDefault, 0);
    }
    return new Order(value, start - from + (braced ? 3 : 1));
  }
}
