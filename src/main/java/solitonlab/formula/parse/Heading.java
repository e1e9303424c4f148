package solitonlab.formula.parse;

import java.util.List;
import solitonlab.formula.lex.Lexer;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Words;

/** What programs and books write before a formula: "u(x,0) =", "@(x)", "lambda x:" or "x ->". */
final class Heading {
  private Heading() {}

  /** Where the formula itself starts. */
  static int end(String text, Scope scope) {
    int start = afterLeftSide(text, scope);
    String rest = text.substring(start).trim();
    if (rest.startsWith("@(") && rest.contains(")")) {
      return text.indexOf(')', start) + 1;
    }
    for (String arrow : List.of(":", "->", "=>", "↦")) {
      int end = rest.indexOf(arrow);
      boolean announced = !arrow.equals(":") || rest.startsWith("lambda ");
      if (end > 0 && announced && isNames(rest.substring(0, end))) {
        return text.indexOf(arrow, start) + arrow.length();
      }
    }
    return start;
  }

  private static int afterLeftSide(String text, Scope scope) {
    int equals = text.indexOf('=');
    String left = equals < 0 ? "" : text.substring(0, equals).replace('\\', ' ').trim();
    if (equals < 0 || text.startsWith("=>", equals) || !isNames(left)) {
      return 0;
    }
    String round = left.replace('[', '(').replace(']', ')');
    if (round.contains("(") != round.contains(")")
        || !(left.isEmpty() || Lexer.isLetter(left.charAt(0)))) {
      return 0;
    }
    if (!text.startsWith("==", equals)) {
      return equals + 1;
    }
    // Mathematica's u[x,0]==, unlike sin(x)==0, starts with a name that means nothing here.
    String head = round.substring(0, Math.max(0, round.indexOf('('))).trim();
    return !head.isEmpty() && round.endsWith(")") && !Words.isKnown(head, scope) ? equals + 2 : 0;
  }

  private static boolean isNames(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Lexer.isNamePart(text.charAt(i)) && "()[],: ".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
