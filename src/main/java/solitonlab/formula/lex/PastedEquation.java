package solitonlab.formula.lex;

import java.util.ArrayList;
import java.util.List;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/**
 * Finds the equations in a text from a paper or a program. The conditions and remarks beside them
 * are left out, and a note says so.
 */
public final class PastedEquation {
  private static final List<String> COMMENTS = List.of("#", "%", "//", "(*");
  private static final List<String> REMARKS =
      Strings.split("where with for forall on in subject and donde con para en", ' ');
  private static final List<String> INTEGRALS = List.of("∫", "\\int");
  private static final List<String> INVERSES = List.of("^{-1}", "^(-1)", "^-1", "⁻¹");
  private static final String RELATIONS = "=<>≤≥∈";

  private final Transcript text;
  private final Scope scope;

  private PastedEquation(Transcript text, Scope scope) {
    this.text = text;
    this.scope = scope;
  }

  /** The equations alone, with their derivatives in spellings that the lexer knows. */
  public static Transcript of(String typed, Scope scope) {
    PastedEquation pasted = new PastedEquation(new Transcript(typed), scope);
    pasted.removeComments();
    pasted.unwrap();
    ProgramDerivatives.rewrite(pasted.text, scope);
    pasted.separateRemarks();
    pasted.keepEquations();
    pasted.refuseIntegrals();
    return pasted.text;
  }

  static void leaveOut(Transcript text, Span part, Scope scope) {
    scope.note(Message.of("pde.leftOut", text.asTyped(part)));
    text.blank(part.from(), part.to());
  }

  private void removeComments() {
    for (int i = 0; i < text.length(); i++) {
      for (String mark : COMMENTS) {
        if (startsComment(mark, i)) {
          int closing = mark.equals("(*") ? text.text().indexOf("*)", i) : -1;
          leaveOut(text, new Span(i, closing < 0 ? text.endOfLine(i) : closing + 2), scope);
        }
      }
    }
    // Maple ends a statement with a colon.
    int end = text.beforeSpaces(text.length());
    if (text.at(end - 1) == ':') {
      text.blank(end - 1, end);
    }
  }

  /**
   * Whether a comment starts here. None does in x % 2 or a//b, which the lexer refuses, nor in the
   * label (*).
   */
  private boolean startsComment(String mark, int index) {
    return text.has(mark, index)
        && " ;".indexOf(text.at(index - 1)) >= 0
        && !text.has("(*)", index)
        && (mark.equals("#") || !Strings.isDigit(text.at(text.afterSpaces(index + mark.length()))));
  }

  private void unwrap() {
    Wrappers wrappers = new Wrappers(text, scope);
    List<Span> pieces = pieces();
    for (int i = 0; i < pieces.size(); ) {
      if (wrappers.peel(pieces.get(i))) {
        pieces = pieces();
      } else {
        i++;
      }
    }
  }

  /** What lies between the commas and semicolons outside all brackets, without its margins. */
  private List<Span> pieces() {
    List<Span> pieces = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      int to = text.find(",;", from, text.length());
      while (text.at(to) == ',' && isDecimal(to)) {
        to = text.find(",;", to + 1, text.length());
      }
      if (text.afterSpaces(from) < to) {
        pieces.add(new Span(text.afterSpaces(from), text.beforeSpaces(to)));
      }
      from = to + 1;
    }
    return pieces;
  }

  private boolean isDecimal(int comma) {
    return Strings.isDigit(text.at(comma - 1)) && Strings.isDigit(text.at(comma + 1));
  }

  /**
   * Parts an equation from the remarks after it with a semicolon: before a word such as "where", in
   * place of &amp;&amp;, and in a wide gap that another relation follows.
   */
  private void separateRemarks() {
    boolean equated = false;
    int gap = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.at(i);
      if (c == ';' || (c == ',' && !isDecimal(i))) {
        equated = false;
        gap = -1;
      } else if (c == ' ' && text.at(i - 1) != ' ') {
        int next = text.afterSpaces(i);
        boolean joins = "=+-−*/^<>".indexOf(text.at(i - 1)) >= 0;
        joins |= "=+*/^<>≤≥∈".indexOf(text.at(next)) >= 0 || isMembership(next);
        gap = equated && !joins && text.isWideGap(i, next) ? i : gap;
        if (startsRemark(next) && !joins) {
          text.replace(i, i + 1, ";");
          equated = false;
          gap = -1;
        }
      } else if (c == '&' && equated) {
        text.blank(i, text.after("&", i));
        text.replace(i, i + 1, ";");
        equated = false;
        gap = -1;
      } else if (RELATIONS.indexOf(c) >= 0 || isMembership(i) || listsRanges(i)) {
        if (gap >= 0) {
          text.replace(gap, gap + 1, ";");
        }
        equated = c == '=';
        gap = -1;
      }
      i = "([{".indexOf(c) >= 0 ? Math.max(i, text.partner(i)) : i;
    }
  }

  private boolean isMembership(int index) {
    return text.at(index) == '∈'
        || (text.has("\\in", index) && !Lexer.isLetter(text.at(index + 3)));
  }

  /** Whether a bracket lists ranges, as (x ∈ R, t > 0) does and the factor (t > 0) does not. */
  private boolean listsRanges(int open) {
    int close = text.at(open) == '(' ? text.partner(open) : -1;
    for (int i = open; i < close; i++) {
      if (isMembership(i)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a word such as "where" or "in" starts a remark here. NumPy's where(…) does not, nor
   * does the product of parameters i and n.
   */
  private boolean startsRemark(int start) {
    int from = text.at(start) == '\\' ? start + 1 : start;
    int end = text.afterName(from);
    String word = text.piece(from, Math.min(end, text.length()));
    boolean called = text.at(text.afterSpaces(end)) == '(';
    return REMARKS.contains(word)
        && !isMembership(start)
        && (scope.function(word) == null ? !Words.isKnown(word, scope) : !called);
  }

  private void keepEquations() {
    EquationNumber numbers = new EquationNumber(text, scope);
    List<Span> equations = pieces();
    equations.removeIf(this::isAside);
    if (equations.isEmpty()) {
      return;
    }
    int end = 0;
    for (Span equation : equations) {
      leaveOutBetween(end, equation.from(), numbers);
      if (end > 0) {
        text.replace(end, end + 1, ";");
      }
      if (text.has("and ", equation.from())) {
        text.blank(equation.from(), equation.from() + "and".length());
      }
      numbers.removeFrom(equation);
      end = equation.to();
    }
    leaveOutBetween(end, text.length(), numbers);
    int last = text.beforeSpaces(end);
    text.replace(text.at(last - 1) == '.' ? last - 1 : last, text.length(), "");
  }

  /** Blanks what lies between two equations, with a note unless it is only an equation's number. */
  private void leaveOutBetween(int from, int to, EquationNumber numbers) {
    Span aside = new Span(text.after(" ,;", from), text.before(" ,;", to));
    if (aside.from() < aside.to() && !numbers.fills(aside)) {
      leaveOut(text, aside, scope);
    }
    text.blank(from, to);
  }

  /**
   * Whether a piece is a remark or a condition. A line that starts with a sign goes on from the one
   * before, and must not be lost.
   */
  private boolean isAside(Span piece) {
    String words = piece.of(text.text());
    boolean range =
        text.find("<>≤≥∈", piece.from(), piece.to()) < piece.to()
            || words.replace("\\int", "").contains("\\in");
    boolean goesOn = "+-−*/=".indexOf(words.charAt(0)) >= 0 && !range;
    return !goesOn && (!DerivativeMarks.occurIn(words, scope) || isAtOnePlace(piece));
  }

  /**
   * Whether a piece is a boundary or initial condition such as u_x(0,t) = …: its left side is one
   * term, which ends in a place with a number in it.
   */
  private boolean isAtOnePlace(Span piece) {
    int equals = text.find("=", piece.from(), piece.to());
    int close = text.beforeSpaces(equals) - 1;
    int open = ")]".indexOf(text.at(close)) >= 0 ? text.opener(close) : -1;
    if (open <= piece.from() || text.find("+-−", piece.from(), open) < open) {
      return false;
    }
    String place = text.piece(open + 1, close).replace(" ", "");
    String head = text.piece(piece.from(), open);
    return (place.endsWith(",t") || place.startsWith("t,") || place.startsWith("x,"))
        && !DerivativeMarks.isDirections(place.replace(",", ""))
        && !head.endsWith("diff")
        && !head.endsWith("D");
  }

  /**
   * Refuses ∫, and the ∂_x^{-1} with which the Kadomtsev-Petviashvili equation is often written.
   */
  private void refuseIntegrals() {
    for (int i = 0; i < text.length(); i++) {
      boolean afterSign = text.has("∂_x", i - 3) || text.has("∂x", i - 2);
      for (String mark : afterSign ? INVERSES : INTEGRALS) {
        int start = text.afterSpaces(i);
        if (text.has(mark, start)) {
          int from = afterSign ? text.text().lastIndexOf('∂', i) : start;
          Span span = new Span(from, start + mark.length());
          throw FormulaException.at(
              text.token(Token.Kind.SYMBOL, text.asTyped(span), from, span.to()), "pde.integral");
        }
      }
    }
  }
}
