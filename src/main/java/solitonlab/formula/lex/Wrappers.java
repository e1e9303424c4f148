package solitonlab.formula.lex;

import java.util.List;
import solitonlab.text.Strings;

/** What a program writes round an equation: its name, a list, quotes, Eq(…) or a solver's call. */
final class Wrappers {
  private static final List<String> NAMES = List.of("eq", "pde", "kdv", "expr", "sys");
  private static final List<String> EQUALITIES = List.of("Eq", "Equality", "Equal");

  /** Their first argument holds the equations. */
  private static final List<String> SOLVERS =
      Strings.split("NDSolve NDSolveValue DSolve DSolveValue pdsolve PDE add_equation", ' ');

  private final Transcript text;
  private final Scope scope;

  Wrappers(Transcript text, Scope scope) {
    this.text = text;
    this.scope = scope;
  }

  /** Takes the outermost wrapper off a piece of the text, and says whether there was one. */
  boolean peel(Span piece) {
    int body = afterName(piece);
    if (body > piece.from()) {
      text.blank(piece.from(), body);
      return true;
    }
    // Julia writes an equation with a ~, which elsewhere is LaTeX's space.
    int sign = text.find("=~", piece.from(), piece.to());
    if (text.has(" ~ ", sign - 1) && piece.of(text.text()).contains("Dt(")) {
      text.replace(sign, sign + 1, "=");
    }
    return unquote(piece) || unbracket(piece);
  }

  /**
   * Where a piece goes on after a prompt, the brace or &amp; of a system, or a name as in "kdv :=",
   * "KdV equation:" or "eq =".
   */
  private int afterName(Span piece) {
    Span first = new Span(piece.from(), piece.from() + 1);
    if (">&".indexOf(text.at(first.from())) >= 0
        || (text.asTyped(first).equals("\\{") && text.partner(first.from()) < 0)) {
      return first.to();
    }
    int sign = text.find(":=?", piece.from(), piece.to());
    if (sign == piece.to() || text.has("==", sign) || !Lexer.isLetter(text.at(piece.from()))) {
      return piece.from();
    }
    String name = text.piece(piece.from(), sign).trim();
    int body = sign + (text.has(":=", sign) ? 2 : 1);
    if (!DerivativeMarks.occurIn(text.piece(body, piece.to()), scope)
        || DerivativeMarks.occurIn(name + "=", scope)) {
      return piece.from();
    }
    // "f = u_t + u_x" is an equation, with the source f.
    boolean announced = text.at(sign) == ':';
    if (text.afterName(piece.from()) == piece.from() + name.length() && !scope.hasValue(name)) {
      int start = text.afterSpaces(body);
      announced |= text.find("=", body, piece.to()) < piece.to();
      announced |= "[{".indexOf(text.at(start)) >= 0;
      String call = text.piece(start, text.afterName(start));
      announced |= EQUALITIES.contains(call) || SOLVERS.contains(call);
      for (String usual : NAMES) {
        announced |= Strings.lowerCase(name).startsWith(usual);
      }
    }
    return announced ? body : piece.from();
  }

  /** Takes the quotes off "…", and turns py-pde's "c": "…" into c_t = …. */
  private boolean unquote(Span piece) {
    char quote = text.at(piece.from());
    int close = "\"'".indexOf(quote) >= 0 ? text.text().indexOf(quote, piece.from() + 1) : -1;
    int colon = text.afterSpaces(close + 1);
    int value = text.afterSpaces(colon + 1);
    if (close > 0 && text.at(colon) == ':' && text.at(value) == quote) {
      if (text.text().indexOf(quote, value + 1) != piece.to() - 1) {
        return false;
      }
      text.blank(piece.to() - 1, piece.to());
      text.replace(close, value + 1, "_t = ");
    } else if (close == piece.to() - 1) {
      text.blank(close, close + 1);
    } else {
      return false;
    }
    text.blank(piece.from(), piece.from() + 1);
    return true;
  }

  private boolean unbracket(Span piece) {
    int close = piece.to() - 1;
    int open = ")]}".indexOf(text.at(close)) >= 0 ? text.opener(close) : -1;
    if (open < piece.from()) {
      return false;
    }
    int start = piece.from();
    while (text.at(text.afterName(start)) == '.' && text.afterName(start) < open) {
      start = text.afterName(start) + 1;
    }
    String name = text.piece(start, open).trim();
    int comma = text.find(",", open + 1, close);
    if (EQUALITIES.contains(name)) {
      if (comma < close) {
        text.replace(comma, comma + 1, "=");
      }
    } else if (SOLVERS.contains(name)) {
      if (comma < close) {
        // A list is one argument, so this comma ends the equations.
        PastedEquation.leaveOut(text, new Span(text.afterSpaces(comma + 1), close), scope);
        text.blank(comma, comma + 1);
      }
    } else if (open > piece.from() || text.find("=:,", open + 1, close) == close) {
      return false;
    }
    text.blank(piece.from(), open + 1);
    text.blank(close, close + 1);
    return true;
  }
}
