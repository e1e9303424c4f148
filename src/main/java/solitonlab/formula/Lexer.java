package solitonlab.formula;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Token.Kind;
import solitonlab.text.Strings;

/** Cuts a formula into tokens, evening out the habits of textbooks, NumPy, MATLAB and the like. */
final class Lexer {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final List<String> IGNORED =
      Strings.split("np. numpy. math. Math. \\left \\right \\, \\operatorname", ' ');

  /** Each symbol, followed by its other spellings. Longer symbols come before their prefixes. */
  private static final List<String> SYMBOLS =
      Strings.split(
          "^ ** .^ ˆ;* .* · × ⋅ ∙ ∗ \\cdot \\times;/ ./ ÷ ∕ ⁄;+;- − – — ‐ ‑;"
              + "<= ≤;>= ≥;==;!= ≠ ~=;<;>;|;,;√",
          ';');

  private final String text;
  private final Scope scope;
  private final List<Token> tokens = new ArrayList<>();

  /** For each open bracket, whether commas in it part arguments; elsewhere 0,5 is a half. */
  private final List<Boolean> listsArguments = new ArrayList<>();

  private int next;

  private Lexer(String text, Scope scope) {
    this.text = text;
    this.scope = scope;
    this.next = afterLeftSide(text);
  }

  static List<Token> tokens(String text, Scope scope) {
    int end = text.length();
    while (end > 0 && (isSpace(text.charAt(end - 1)) || text.charAt(end - 1) == ';')) {
      end--;
    }
    Lexer lexer = new Lexer(text.substring(0, end), scope);
    while (lexer.next < end) {
      lexer.read();
    }
    lexer.add(Kind.END, "", 0);
    return lexer.tokens;
  }

  static boolean isLetter(char c) {
    return Strings.isLatinLetter(c) || (c >= 'Α' && c <= 'ω' && c != 'π');
  }

  static boolean isNamePart(char c) {
    return isLetter(c) || Strings.isDigit(c) || c == '_';
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == 0xa0 || (c >= 0x2000 && c <= 0x200b) || c == 0x202f || c == 0xfeff;
  }

  /** Where the formula starts, after any "u(x,0) =". */
  private static int afterLeftSide(String text) {
    int equals = text.indexOf('=');
    if (equals < 0 || text.startsWith("==", equals)) {
      return 0;
    }
    String left = text.substring(0, equals).trim();
    for (int i = 0; i < left.length(); i++) {
      char c = left.charAt(i);
      if (!isLetter(c) && (i == 0 || !(isNamePart(c) || "()[],: ₀".indexOf(c) >= 0))) {
        return 0;
      }
    }
    return left.contains("(") == left.contains(")") ? equals + 1 : 0;
  }

  private char peek(int index) {
    return index < text.length() ? text.charAt(index) : ' ';
  }

  private void add(Kind kind, String spelling, int length) {
    tokens.add(new Token(kind, spelling, next, next + length));
    next += length;
  }

  private void read() {
    char c = peek(next);
    for (String ignored : IGNORED) {
      if (text.startsWith(ignored, next)) {
        next += ignored.length();
        return;
      }
    }
    if (Strings.isDigit(c) || (c == '.' && Strings.isDigit(peek(next + 1)))) {
      readNumber();
    } else if (isLetter(c)) {
      readWord();
    } else if (c == 'π') {
      add(Kind.NAME, "pi", 1);
    } else if (c == '⁻' || SUPERSCRIPTS.indexOf(c) >= 0) {
      readSuperscript();
    } else if (OPENING.indexOf(c) >= 0) {
      listsArguments.add(followsFunctionOfMany());
      add(Kind.OPEN, String.valueOf(c), 1);
    } else if (CLOSING.indexOf(c) >= 0) {
      if (!listsArguments.isEmpty()) {
        listsArguments.remove(listsArguments.size() - 1);
      }
      add(Kind.CLOSE, String.valueOf(c), 1);
    } else if (isSpace(c)) {
      next++;
    } else {
      readSymbol();
    }
  }

  private boolean followsFunctionOfMany() {
    int last = tokens.size() - 1;
    if (last >= 2 && tokens.get(last - 1).is("^")) {
      last -= 2;
    }
    Definition function = last < 0 ? null : scope.function(tokens.get(last).text());
    return function != null && function.most() > 1;
  }

  private void readNumber() {
    int end = afterDigits(next);
    boolean inList = !listsArguments.isEmpty() && listsArguments.get(listsArguments.size() - 1);
    if (peek(end) == '.' || (peek(end) == ',' && !inList && Strings.isDigit(peek(end + 1)))) {
      end = afterDigits(end + 1);
    }
    if (peek(end) == 'e' || peek(end) == 'E') {
      int digits = "+-−".indexOf(peek(end + 1)) >= 0 ? end + 2 : end + 1;
      end = Strings.isDigit(peek(digits)) ? afterDigits(digits) : end;
    }
    add(Kind.NUMBER, text.substring(next, end).replace(',', '.').replace('−', '-'), end - next);
  }

  private int afterDigits(int from) {
    int end = from;
    while (Strings.isDigit(peek(end))) {
      end++;
    }
    return end;
  }

  private void readWord() {
    int end = next;
    while (isNamePart(peek(end))) {
      end++;
    }
    int after = end;
    while (after < text.length() && isSpace(peek(after))) {
      after++;
    }
    Token word = new Token(Kind.NAME, text.substring(next, end), next, end);
    tokens.addAll(Words.read(word, OPENING.indexOf(peek(after)) >= 0, scope));
    next = end;
  }

  private void readSuperscript() {
    add(Kind.SYMBOL, "^", 0);
    if (peek(next) == '⁻') {
      add(Kind.SYMBOL, "-", 1);
    }
    StringBuilder digits = new StringBuilder();
    while (SUPERSCRIPTS.indexOf(peek(next + digits.length())) >= 0) {
      digits.append(SUPERSCRIPTS.indexOf(peek(next + digits.length())));
    }
    if (digits.length() > 0) {
      add(Kind.NUMBER, digits.toString(), digits.length());
    }
  }

  private void readSymbol() {
    for (String symbol : SYMBOLS) {
      List<String> spellings = Strings.split(symbol, ' ');
      for (String spelling : spellings) {
        if (text.startsWith(spelling, next)) {
          add(Kind.SYMBOL, spellings.get(0), spelling.length());
          return;
        }
      }
    }
    if (peek(next) == '\\' && isLetter(peek(next + 1))) {
      next++;
      return;
    }
    int end = Math.min(text.length(), next + (Character.isHighSurrogate(peek(next)) ? 2 : 1));
    throw FormulaException.at(
        new Token(Kind.SYMBOL, text.substring(next, end), next, end), "formula.character");
  }
}
