package solitonlab.formula.lex;

import java.util.List;
import solitonlab.text.Strings;

/** Rewrites the derivatives of SymPy, Maple, Mathematica, Dedalus and the like as diff(f, x). */
final class ProgramDerivatives {
  private static final List<String> LAPLACIANS = List.of("laplace", "laplacian", "lap");

  private final Transcript text;
  private final Scope scope;

  private ProgramDerivatives(Transcript text, Scope scope) {
    this.text = text;
    this.scope = scope;
  }

  static void rewrite(Transcript text, Scope scope) {
    ProgramDerivatives derivatives = new ProgramDerivatives(text, scope);
    for (int i = 0; i < text.length(); i++) {
      if (text.has(".doit()", i)) {
        text.blank(i, i + ".doit()".length());
      } else if (text.has(".diff(", i)) {
        derivatives.method(i);
      } else if (Lexer.isLetter(text.at(i))
          && !Lexer.isLetter(text.at(i - 1))
          && text.at(i - 1) != '_') {
        derivatives.call(i);
      }
    }
  }

  /** Whether a word that is called as a function is one of these derivatives. */
  static boolean isOperator(String word, Scope scope) {
    boolean named = word.equals("Derivative") || word.equals("Diff") || LAPLACIANS.contains(word);
    return (named || !directionsOf(word).isEmpty()) && !Words.isKnown(word, scope);
  }

  /**
   * The directions in a name such as Dedalus's dx, py-pde's d_dx and d2_dx2, or Julia's Dxxx. Any
   * other name has none.
   */
  private static String directionsOf(String word) {
    String letters = word.substring(1);
    if (word.startsWith("d_d")) {
      letters = word.substring(3);
    } else if (word.startsWith("d2_d") && word.endsWith("2")) {
      letters = word.substring(4, word.length() - 1).repeat(2);
    }
    return "dD".indexOf(word.charAt(0)) >= 0 && DerivativeMarks.isDirections(letters)
        ? letters
        : "";
  }

  /** f.diff(x) is diff(f, x), where f is a name, a call or a bracket. */
  private void method(int dot) {
    int start = text.beforeName(text.at(dot - 1) == ')' ? Math.max(0, text.opener(dot - 1)) : dot);
    if (start < dot && !Lexer.isLibrary(text.piece(start, dot + 1))) {
      text.replace(dot, dot + ".diff(".length(), ", ");
      text.replace(start, start, "diff(");
    }
  }

  private void call(int start) {
    int end = text.afterName(start);
    String word = text.piece(start, end);
    int close = "([".indexOf(text.at(end)) >= 0 ? text.partner(end) : -1;
    if (text.at(end) == '^') {
      raisedOrders(start, end);
    }
    if (close < 0) {
      return;
    }
    if (text.at(end) == '[' && "([".indexOf(text.at(close + 1)) >= 0) {
      indexed(word, start, close);
    } else if (word.equals("Rational") && text.piece(end, close).contains(",")) {
      int comma = text.text().indexOf(',', end);
      text.replace(close, close, ")");
      text.replace(comma, comma + 1, ")/(");
      text.replace(start, end, "(");
    } else if (text.at(end) == '(' && isOperator(word, scope) && !isDenominator(start)) {
      if (LAPLACIANS.contains(word)) {
        // The outer bracket keeps a power off the operand.
        text.replace(close, close, ")");
        text.replace(start, end, "(Δ");
      } else {
        text.replace(close, close, listed(directionsOf(word)));
        text.replace(start, end, "diff");
      }
    }
  }

  /** The dx of d/dx(u^2). */
  private boolean isDenominator(int start) {
    return text.at(text.beforeSpaces(start) - 1) == '/';
  }

  /**
   * Mathematica's Derivative[3,0][u][x,t] gives the order in each variable. Maple's
   * D[1,1,1](u)(x,t) lists the variables by their positions.
   */
  private void indexed(String word, int start, int close) {
    int fieldEnd = text.partner(close + 1);
    if (fieldEnd > 0 && (word.equals("Derivative") || word.equals("D"))) {
      String numbers = text.piece(start + word.length() + 1, close);
      replace(start, text.piece(close + 2, fieldEnd), numbers, word.equals("D"), fieldEnd + 1);
    }
  }

  /** Mathematica prints u^(3,0)[x,t], and in LaTeX u^{(3,0)}(x,t). */
  private void raisedOrders(int start, int caret) {
    boolean braced = text.has("^{(", caret);
    int open = caret + (braced ? 2 : 1);
    int close = text.at(open) == '(' ? text.partner(open) : -1;
    if (close > 0 && text.piece(open, close).contains(",") && caret == start + 1) {
      int place = close + (braced ? 2 : 1);
      replace(start, text.piece(start, caret), text.piece(open + 1, close), false, place);
    }
  }

  /**
   * Writes diff(field, …), if the bracket at the place lists variables that fit the numbers.
   *
   * @param ordinal whether the numbers are positions of variables, and not orders
   */
  private void replace(int start, String field, String numbers, boolean ordinal, int place) {
    int end = "([".indexOf(text.at(place)) >= 0 ? text.partner(place) : -1;
    String variables = end < 0 ? "" : text.piece(place + 1, end).replace(",", "").replace(" ", "");
    List<String> entries = Strings.split(numbers.replace(" ", ""), ',');
    boolean fits = ordinal || entries.size() == variables.length();
    StringBuilder directions = new StringBuilder();
    for (int i = 0; fits && i < entries.size(); i++) {
      int number = entries.get(i).length() == 1 ? Lexer.DIGITS.indexOf(entries.get(i)) : -1;
      fits = ordinal ? number >= 1 && number <= variables.length() : number >= 0;
      if (fits) {
        int index = ordinal ? number - 1 : i;
        directions.append(variables.substring(index, index + 1).repeat(ordinal ? 1 : number));
      }
    }
    if (fits && DerivativeMarks.isDirections(variables)) {
      String name = directions.length() == 0 ? "(" : "diff(";
      text.replace(start, end + 1, name + field + listed(directions.toString()) + ")");
    }
  }

  private static String listed(String directions) {
    StringBuilder list = new StringBuilder();
    for (int i = 0; i < directions.length(); i++) {
      list.append(", ").append(directions.charAt(i));
    }
    return list.toString();
  }
}
