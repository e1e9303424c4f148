package solitonlab.formula.lex;

import solitonlab.text.Message;
import solitonlab.text.Strings;

/** Takes the (3), (2.1a) or (KdV) off either end of an equation, where it would be a factor. */
final class EquationNumber {
  private final Transcript text;
  private final Scope scope;

  EquationNumber(Transcript text, Scope scope) {
    this.text = text;
    this.scope = scope;
  }

  /** A number stands at the start, or at the end of a line. */
  void removeFrom(Span equation) {
    int open = text.find("([", equation.from(), equation.to());
    while (open < equation.to()) {
      int end = Math.max(open, text.partner(open)) + 1;
      if (end > open + 1 && (end == equation.to() || text.isWideGap(end, text.afterSpaces(end)))) {
        removeLast(new Span(open, end), equation.from());
      }
      open = text.find("([", end, equation.to());
    }
    removeFirst(equation);
  }

  private void removeLast(Span label, int start) {
    int before = text.beforeSpaces(label.from());
    int leader = text.before(".…-–—", before);
    char last = text.at(leader - 1);
    // After a full stop, a row of dashes or "= 0", the bracket can be no factor that matters.
    boolean stop =
        text.at(before - 1) == '…' || (text.at(before - 1) == '.' && !Strings.isDigit(last));
    boolean zero = last == '0' && text.at(text.beforeSpaces(leader - 1) - 1) == '=';
    boolean ended = stop || before - leader > 2 || (zero && endsValue(before));
    if (ended && fills(label)) {
      text.blank(leader, label.to());
    } else if (before > start && endsValue(before) && isLabel(label, before, label.from())) {
      text.blank(label.from(), label.to());
    }
  }

  private void removeFirst(Span equation) {
    int open = equation.from();
    int close = text.at(open) == '(' ? text.partner(open) : -1;
    int next = text.afterSpaces(close + 1);
    if (close > 0
        && next < equation.to()
        && "*/^=+_".indexOf(text.at(next)) < 0
        && isLabel(new Span(open, close + 1), close + 1, next)) {
      text.blank(open, close + 1);
    }
  }

  /**
   * Whether a bracket is a label and no factor, judged by the gap beside it. Where it could be
   * either, a note says how it was read.
   */
  private boolean isLabel(Span label, int gapFrom, int gapTo) {
    boolean wide = text.isWideGap(gapFrom, gapTo);
    if (!isNumber(label) || gapFrom == gapTo) {
      return wide && isTitle(label);
    }
    boolean factor = (!wide || inside(label).startsWith("0")) && hasValue(inside(label));
    scope.note(Message.of(factor ? "pde.factor" : "pde.number", text.asTyped(label)));
    return !factor;
  }

  /**
   * Whether a value ends here, and not an operator or a function that awaits its argument, as in
   * sin (3) or sin^2 (3).
   */
  private boolean endsValue(int end) {
    char last = text.at(end - 1);
    int exponent = last == '}' ? text.opener(end - 1) : text.before(Lexer.DIGITS, end);
    int nameEnd =
        text.at(exponent - 1) == '^'
            ? text.beforeSpaces(exponent - 1)
            : text.before(Lexer.SUPERSCRIPTS, end);
    String word = text.piece(text.beforeName(nameEnd), nameEnd);
    return (Lexer.isNamePart(last) || (")]}|.π" + Lexer.SUPERSCRIPTS).indexOf(last) >= 0)
        && (scope.hasValue(word) || scope.function(Strings.lowerCase(word)) == null)
        && !word.equals("cdot")
        && !word.equals("times");
  }

  private String inside(Span bracket) {
    return text.piece(bracket.from() + 1, bracket.to() - 1).trim();
  }

  /** 3, 2.1a, 1.2.3, A.4, 3' or 2-1. */
  private boolean isNumber(Span bracket) {
    String label = inside(bracket);
    int start = label.length() > 1 && label.charAt(0) >= 'A' && label.charAt(0) <= 'Z' ? 1 : 0;
    int end = start;
    while (end < label.length() && (Lexer.DIGITS + ".-–").indexOf(label.charAt(end)) >= 0) {
      end++;
    }
    String suffix = label.substring(end);
    return end > start
        && Strings.isDigit(label.charAt(end - 1))
        && Lexer.isNamePart(label.charAt(0))
        && "-–".indexOf(label.charAt(start)) < 0
        && (suffix.isEmpty() || (suffix.length() == 1 && "abcdef'′*".contains(suffix)));
  }

  /** Whether a number such as 2.1a is a formula too. */
  private boolean hasValue(String label) {
    boolean formula = label.indexOf('.') == label.lastIndexOf('.');
    for (int i = 0; i < label.length(); i++) {
      String sign = label.substring(i, i + 1);
      formula &= (Lexer.DIGITS + ".-–").contains(sign) || scope.hasValue(sign);
    }
    return formula;
  }

  /**
   * Whether a bracket holds a star, or a title such as KdV: words without operators, of which one
   * has a capital and means nothing in a formula.
   */
  private boolean isTitle(Span bracket) {
    String label = inside(bracket);
    boolean named = label.equals("*");
    for (String word : Strings.split(label, ' ')) {
      named |=
          word.length() > 1
              && !word.equals(Strings.lowerCase(word))
              && !Greek.isName(word)
              && !Words.isKnown(word.substring(0, 2), scope)
              && !scope.hasValue(word);
    }
    for (int i = 0; label.length() > 1 && i < label.length(); i++) {
      named &= "+*/^_\\([{=".indexOf(label.charAt(i)) < 0;
    }
    return named;
  }

  /** Whether a piece of the text is nothing but a label. */
  boolean fills(Span piece) {
    return "([".indexOf(text.at(piece.from())) >= 0
        && text.partner(piece.from()) == piece.to() - 1
        && (isNumber(piece) || isTitle(piece));
  }
}
