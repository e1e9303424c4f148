package solitonlab.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Token.Kind;
import solitonlab.text.Spelling;
import solitonlab.text.Strings;

/** Reads a run of letters as known names: one, or several written together, as in kx or pix. */
final class Words {
  private static final int MAX_JOINED_LENGTH = 16;

  private Words() {}

  /**
   * @param word with the characters that it covers
   * @param bracketFollows tells H(x), the step function, from a parameter H
   */
  static List<Token> read(Token word, boolean bracketFollows, Scope scope) {
    Token whole = known(word.text(), word.from(), bracketFollows, scope);
    if (whole == null && word.text().length() > 1) {
      whole = known(Strings.lowerCase(word.text()), word.from(), bracketFollows, scope);
    }
    if (whole != null) {
      return List.of(whole);
    }
    List<Token> pieces = new ArrayList<>();
    if (word.text().length() <= MAX_JOINED_LENGTH
        && split(word.text(), word.from(), scope, pieces)) {
      return pieces;
    }
    throw unknown(word, bracketFollows, scope);
  }

  private static @Nullable Token known(String name, int from, boolean bracketFollows, Scope scope) {
    if (scope.hasValue(name)) {
      return new Token(Kind.NAME, name, from, from + name.length());
    }
    boolean callable = scope.function(name) != null && (bracketFollows || name.length() > 1);
    return callable ? new Token(Kind.FUNCTION, name, from, from + name.length()) : null;
  }

  /** Longest names first. Only the last may be e, or "text" would be a product. */
  private static boolean split(String letters, int from, Scope scope, List<Token> pieces) {
    for (int length = letters.length(); length > 0; length--) {
      Token first = known(letters.substring(0, length), from, false, scope);
      boolean last = length == letters.length();
      if (first != null
          && (last
              || (!first.text().equals("e")
                  && split(letters.substring(length), from + length, scope, pieces)))) {
        pieces.add(0, first);
        return true;
      }
    }
    return false;
  }

  private static FormulaException unknown(Token word, boolean bracketFollows, Scope scope) {
    String name = word.text();
    if (scope.isReserved(name)) {
      return scope.variables().isEmpty()
          ? FormulaException.at(word, "formula.notConstant")
          : FormulaException.at(word, "formula.notHere", String.join(", ", scope.variables()));
    }
    List<String> names = scope.names();
    names.remove("H");
    String nearest = Spelling.nearest(name, names);
    if (nearest != null) {
      return FormulaException.about(word, bracketFollows ? null : name, "formula.unknown", nearest);
    }
    String first = name.substring(0, 1);
    if (name.length() == 2 && scope.isVariable(name.substring(1)) && scope.isFree(first)) {
      // kx is k times x.
      Token factor = new Token(Kind.NAME, first, word.from(), word.from() + 1);
      return FormulaException.about(factor, first, "formula.noValue");
    }
    return bracketFollows && name.length() > 2
        ? FormulaException.about(word, name, "formula.noFunction")
        : FormulaException.about(word, name, "formula.noValue");
  }
}
