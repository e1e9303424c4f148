package solitonlab.formula.lex;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.lex.Token.Kind;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/** Cuts a formula into tokens, evening out the habits of textbooks, NumPy, MATLAB and the like. */
public final class Lexer {
  static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  public static final String DIGITS = "0123456789";
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final List<String> LIBRARIES =
      Strings.split(
          "np. numpy. jnp. math. Math. scipy. special. sympy. sp. sym. smp. std:: Base.", ' ');

  /** Each symbol, followed by its other spellings. Longer symbols come before their prefixes. */
  private static final List<String> SYMBOLS =
      Strings.split(
          "^ ** .^ ˆ;* .* · × ⋅ ∙ ∗ \\cdot \\times;/ ./ ÷ ∕ ⁄;+ .+;- .- − – — ‐ ‑;<= .<= ≤;>= .>= ≥;"
              + "== .==;!= .!= ≠ ~=;< .<;> .>;| .|;& && .&& .&;∨;! ~;?;:;,;√;∛;\\frac;\\root",
          ';');

  /** What a comma between two digits means inside a bracket. */
  private enum Comma {
    DECIMAL,
    /** A decimal point here, but some language gives the function a second argument. */
    DOUBTFUL,
    /**
     * As in heaviside(x-1,1): a separator if 0, 1 or a number with a point follows, and otherwise
     * doubtful.
     */
    BEFORE_STEP_HEIGHT,
    /** A separator of arguments. */
    PARTING,
    /** A separator of arguments, here and in any lists among them. */
    PARTING_LISTS
  }

  private final Transcript text;
  private final Scope scope;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Comma> commas = new ArrayList<>(List.of(Comma.DECIMAL));
  private int next;

  private Lexer(Transcript text, Scope scope, int start) {
    this.text = text;
    this.scope = scope;
    next = start;
  }

  /** If the scope has fields, the text is an equation, with their derivatives. */
  public static List<Token> tokens(Transcript text, Scope scope, int start) {
    Lexer lexer = new Lexer(text, scope, start);
    while (lexer.next < text.length()) {
      int end = DerivativeLexer.read(text, lexer.next, scope, lexer.tokens);
      if (end > lexer.next) {
        lexer.next = end;
      } else {
        lexer.read();
      }
    }
    lexer.add(Kind.END, "", 0);
    return lexer.tokens;
  }

  public static boolean isLetter(char c) {
    return Strings.isLatinLetter(c) || (c >= 'Α' && c <= 'ω' && c != 'π');
  }

  public static boolean isNamePart(char c) {
    return isLetter(c) || Strings.isDigit(c) || c == '_';
  }

  static boolean isLibrary(String nameAndDot) {
    return LIBRARIES.contains(nameAndDot);
  }

  private void add(Kind kind, String spelling, int length) {
    tokens.add(text.token(kind, spelling, next, next + length));
    next += length;
  }

  private Token last(int back) {
    return back <= tokens.size() ? tokens.get(tokens.size() - back) : new Token(Kind.END, "", 0, 0);
  }

  private void read() {
    char c = text.at(next);
    for (String library : LIBRARIES) {
      if (text.has(library, next) && isLetter(text.at(next + library.length()))) {
        next += library.length();
        return;
      }
    }
    if (Strings.isDigit(c) || (c == '.' && Strings.isDigit(text.at(next + 1)))) {
      readNumber();
    } else if (isLetter(c)) {
      int end = text.afterName(next);
      tokens.addAll(new Words(text, scope, end).read(next));
      next = end;
    } else if (c == 'π') {
      add(Kind.NAME, "pi", 1);
    } else if (c == '⁻' || SUPERSCRIPTS.indexOf(c) >= 0) {
      readSuperscript();
    } else if (OPENING.indexOf(c) >= 0) {
      commas.add(commaAfter(c));
      add(Kind.OPEN, String.valueOf(c), 1);
    } else if (CLOSING.indexOf(c) >= 0) {
      if (commas.size() > 1) {
        commas.remove(commas.size() - 1);
      }
      add(Kind.CLOSE, String.valueOf(c), 1);
    } else if (c == ' ' || isSilent(c)) {
      next++;
    } else {
      readSymbol();
    }
  }

  /**
   * Whether a character means nothing: the dot of Julia's sech.(x), or LaTeX's space ~, which
   * unlike MATLAB's "not" follows a value.
   */
  private boolean isSilent(char c) {
    Kind before = last(1).kind();
    return c == '.'
        ? before == Kind.FUNCTION && text.at(next + 1) == '('
        : c == '~'
            && text.at(next + 1) != '='
            && (before == Kind.NUMBER || before == Kind.NAME || before == Kind.CLOSE);
  }

  private Comma commaAfter(char opening) {
    Token before = last(last(2).is("^") ? 3 : 1);
    if (commas.get(commas.size() - 1) == Comma.PARTING_LISTS
        && (last(1).kind() == Kind.OPEN || last(1).is(","))) {
      return Comma.PARTING_LISTS;
    }
    Definition function = before.kind() == Kind.FUNCTION ? scope.function(before.text()) : null;
    String name = function == null ? "" : before.text();
    if (before.is("D") || name.equals("piecewise")) {
      return Comma.PARTING_LISTS;
    } else if (name.equals("heaviside")) {
      return Comma.BEFORE_STEP_HEIGHT;
    } else if (Functions.hasSecondArgumentElsewhere(name)) {
      return opening == '[' && Functions.takesTwoInMathematica(name)
          ? Comma.PARTING
          : Comma.DOUBTFUL;
    }
    return function != null && function.most() > 1 ? Comma.PARTING : Comma.DECIMAL;
  }

  private void readNumber() {
    int end = text.after(DIGITS, next);
    if (text.at(end) == '.' || (text.at(end) == ',' && isDecimalComma(end))) {
      end = text.after(DIGITS, end + 1);
    }
    // Mathematica writes 1.5e-7 as 1.5*^-7.
    int mark = text.has("*^", end) ? 2 : text.at(end) == 'e' || text.at(end) == 'E' ? 1 : 0;
    int digits = end + mark + ("+-−".indexOf(text.at(end + mark)) >= 0 ? 1 : 0);
    if (mark > 0 && Strings.isDigit(text.at(digits))) {
      end = text.after(DIGITS, digits);
    }
    String number = text.piece(next, end).replace("*^", "e");
    add(Kind.NUMBER, number.replace(',', '.').replace('−', '-'), end - next);
  }

  private boolean isDecimalComma(int comma) {
    int end = text.after(DIGITS, comma + 1);
    String decimals = text.piece(comma + 1, end);
    Comma meaning = commas.get(commas.size() - 1);
    if (decimals.isEmpty() || meaning == Comma.PARTING || meaning == Comma.PARTING_LISTS) {
      return false;
    }
    if (meaning == Comma.DECIMAL) {
      return true;
    }
    boolean stepHeight = decimals.equals("0") || decimals.equals("1");
    if (text.at(end) == '.' || (meaning == Comma.BEFORE_STEP_HEIGHT && stepHeight)) {
      return false;
    }
    String number = Strings.excerpt(text.piece(next, end));
    scope.note(Message.of("formula.decimalComma", number, number.replace(',', '.')));
    return true;
  }

  private void readSuperscript() {
    add(Kind.SYMBOL, "^", 0);
    if (text.at(next) == '⁻') {
      add(Kind.SYMBOL, "-", 1);
    }
    StringBuilder digits = new StringBuilder();
    for (int i = next; i < text.after(SUPERSCRIPTS, next); i++) {
      digits.append(SUPERSCRIPTS.indexOf(text.at(i)));
    }
    if (digits.length() > 0) {
      add(Kind.NUMBER, digits.toString(), digits.length());
    }
  }

  private void readSymbol() {
    for (String symbol : SYMBOLS) {
      List<String> spellings = Strings.split(symbol, ' ');
      String longest = "";
      for (String spelling : spellings) {
        longest =
            text.has(spelling, next) && spelling.length() > longest.length() ? spelling : longest;
      }
      if (!longest.isEmpty()) {
        add(Kind.SYMBOL, spellings.get(0), longest.length());
        return;
      }
    }
    if (text.at(next) == '\\' && isLetter(text.at(next + 1))) {
      next++;
      return;
    }
    int end = Math.min(text.length(), next + (Character.isHighSurrogate(text.at(next)) ? 2 : 1));
    throw FormulaException.at(
        text.token(Kind.SYMBOL, text.piece(next, end), next, end), "formula.character");
  }
}
