package solitonlab.formula.lex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.lex.Token.Kind;
import solitonlab.text.Strings;

/** Finds the signs of differentiation in a text, before it is known which names it uses. */
public final class DerivativeMarks {
  private static final List<String> OPERATORS = List.of("∂", "∇", "D[", "diff(");

  private DerivativeMarks() {}

  static boolean usesUprightD(String text) {
    String tight = text.replace(" ", "");
    return tight.contains("/dt") || tight.contains("{dt}");
  }

  /** False if the derivatives can only be plain letters, as in ut + uux. */
  static boolean isExplicit(String text) {
    boolean marked = usesUprightD(text);
    for (String mark : List.of("∂", "D[", "diff(", "_t", "_x")) {
      marked |= text.contains(mark);
    }
    return marked;
  }

  /** Whether a piece of an equation may hold a derivative, of a field of any name. */
  static boolean occurIn(String piece, Scope scope) {
    Transcript text =
        new Transcript(piece.substring(0, Math.min(piece.length(), Transcript.MAX_LENGTH)));
    for (int i = 0; i < text.length(); i++) {
      // The vt of "vt + vvx", but not the word "at".
      boolean unmarked =
          Lexer.isLetter(text.at(i))
              && !Lexer.isLetter(text.at(i - 1))
              && text.afterName(i) == i + 2
              && text.at(i + 1) == 't'
              && !Lexer.isLetter(text.at(text.afterSpaces(i + 2)));
      if (unmarked || text.at(i) == 'Δ' || text.has("^(0,", i) || text.has("^{(0,", i)) {
        return true;
      }
    }
    return isExplicit(piece) || first(text, scope) != null;
  }

  /** The first derivative in a formula that should have none. */
  public static @Nullable Token first(Transcript text, Scope scope) {
    boolean equation = text.text().contains("=");
    for (int i = 0; i < text.length(); i++) {
      int end = Math.max(i + 1, text.afterName(i));
      boolean starts = !Lexer.isLetter(text.at(i - 1)) && text.at(i - 1) != '_';
      String word = text.piece(i, end);
      boolean found = text.at(i) == '∂' || text.at(i) == '∇';
      if (starts && Lexer.isLetter(text.at(i))) {
        boolean operator =
            text.has("D[", i)
                || text.has("diff(", i)
                || (equation && word.equals("ut"))
                || (word.startsWith("d") && word.length() <= 2 && usesUprightD(text.text()));
        found = operator ? !Words.isKnown(word, scope) : isSubscripted(word, equation, scope);
        found |= "([".indexOf(text.at(end)) >= 0 && ProgramDerivatives.isOperator(word, scope);
      } else if (text.at(i) == '_' && ")]".indexOf(text.at(i - 1)) >= 0) {
        found = DerivativeLexer.afterSubscript(text, i + 1) > i + 1;
      }
      if (found) {
        return text.token(Kind.NAME, word, i, end);
      }
    }
    return null;
  }

  /**
   * u_x and w_xx are derivatives, but k_x is a name. So is a parameter v_x, where v is not used.
   */
  private static boolean isSubscripted(String word, boolean equation, Scope scope) {
    int mark = word.lastIndexOf('_');
    String subscript = word.substring(mark + 1);
    if (mark < 1 || subscript.isEmpty() || !isDirections(subscript)) {
      return false;
    }
    String head = word.substring(0, mark);
    String letter = Greek.isName(head) ? Greek.letter(head) : head.substring(mark - 1);
    boolean field = (scope.isReserved(letter) || letter.equals("η")) && !isDirections(letter);
    if (Words.isKnown(word, scope)) {
      return field && scope.isVariable(head);
    }
    return field || subscript.length() > 1 || (equation && subscript.equals("t"));
  }

  static boolean isDirections(String letters) {
    return letters.replace("x", "").replace("y", "").replace("t", "").isEmpty();
  }

  /** The name of the field of each equation, in their order. */
  public static List<String> fields(Transcript text, Scope scope, String usual) {
    List<String> fields = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= text.length(); i++) {
      if ("([{".indexOf(text.at(i)) >= 0) {
        i = Math.max(i, text.partner(i));
      } else if (i == text.length()
          || text.at(i) == ';'
          || (text.at(i) == ',' && !Strings.isDigit(text.at(i + 1)))) {
        String field = likeliestField(text, from, i, scope, fields, usual);
        fields.addAll(field.isEmpty() ? List.of() : List.of(field));
        from = i;
      }
    }
    return fields;
  }

  /**
   * The letter of the field in one equation. Best is a name with the subscript t, then one after ∂
   * or D, then one with another subscript, then any other. Below the best rank, the usual letter
   * counts one rank higher.
   */
  private static String likeliestField(
      Transcript text, int from, int to, Scope scope, List<String> taken, String usual) {
    boolean explicit = isExplicit(text.text());
    boolean upright = usesUprightD(text.text());
    String best = "";
    int bestRank = 0;
    boolean operated = false;
    for (int i = from; i < to; i++) {
      for (String operator : OPERATORS) {
        operated |= text.has(operator, i);
      }
      int end = i;
      while (Lexer.isLetter(text.at(end))) {
        end++;
      }
      if (end == i) {
        continue;
      }
      String word = text.piece(i, end);
      String subscript = "";
      if (text.at(end) == '_') {
        subscript = text.piece(end + 1, DerivativeLexer.afterSubscript(text, end + 1));
      } else if (!explicit && word.length() == 2 && word.endsWith("t")) {
        subscript = "t";
        word = word.substring(0, 1);
      }
      String name = Greek.isName(word) ? word : word.substring(word.length() - 1);
      boolean sign = (upright && name.equals("d")) || text.has("D[", end - 1) || name.equals("Δ");
      operated |= upright && word.startsWith("d") && !Greek.isName(word);
      boolean excluded =
          sign
              || scope.isParameter(text.piece(i, text.afterName(i)))
              || (subscript.isEmpty() && isSpokenFor(word, name, scope))
              || (subscript.isEmpty() && text.at(i - 1) == '\\' && !Greek.isName(word));
      int rank = subscript.contains("t") ? 5 : operated ? 4 : !subscript.isEmpty() ? 3 : 1;
      rank += name.equals(usual) && rank < 5 ? 1 : 0;
      if (!excluded && rank > bestRank && !taken.contains(name) && !"xt".contains(name)) {
        best = name;
        bestRank = rank;
      }
      i = end - 1;
    }
    return best;
  }

  private static boolean isSpokenFor(String word, String name, Scope scope) {
    return word.equals("diff")
        || name.equals("y")
        || (word.length() > 1 && scope.function(Strings.lowerCase(word)) != null)
        || (Words.isKnown(name, scope) && !name.equals("H") && !scope.isVariable(name));
  }
}
