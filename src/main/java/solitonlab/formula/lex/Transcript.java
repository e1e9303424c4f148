package solitonlab.formula.lex;

import java.util.ArrayList;
import java.util.List;
import solitonlab.text.Strings;

/** A formula being rewritten in plain characters, each of which knows where it was typed. */
public final class Transcript {
  public static final int MAX_LENGTH = 4000;

  /** Look-alikes that PDFs and other keyboards give, and below them what they stand for. */
  private static final String VARIANTS = "µϵϕϑϱ∆ℎℯⅇⅆ⩽⩾≦≧∣∧∨¬⟮⟯";

  private static final String USUAL = "μεφθρΔheed≤≥≤≥|&∨!()";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉ₓᵧₜ";
  private static final String UNLOWERED = "0123456789xyt";
  private static final List<String> LIGATURES =
      Strings.split("½(1/2) ⅓(1/3) ⅔(2/3) ¼(1/4) ¾(3/4) ⅙(1/6) ⌊floor( ⌋) ⌈ceil( ⌉) ﬂfl ﬁfi", ' ');

  private static final List<String> WIDE_GAPS =
      List.of("  ", "\t", "\n", "\u2003", "quad", "\\h", "eqno", "\\ \\ ", "\\;\\;");

  // Unicode's mathematical letters come in whole alphabets, one for each typeface.
  private static final int STYLED_LATIN = 0x1d400;
  private static final int STYLED_GREEK = 0x1d6a8;
  private static final int STYLED_END = 0x1d7ca;
  private static final String GREEK_ALPHABET =
      "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";

  private final String typed;
  private final StringBuilder text;
  private final List<Span> origins = new ArrayList<>();

  public Transcript(String typed) {
    if (typed.length() > MAX_LENGTH) {
      Token excess = new Token(Token.Kind.END, "", MAX_LENGTH, typed.length());
      throw FormulaException.at(excess, "formula.tooLong", "" + MAX_LENGTH);
    }
    this.typed = typed;
    text = new StringBuilder(typed);
    for (int i = 0; i < typed.length(); i++) {
      origins.add(new Span(i, i + 1));
    }
    evenOutCharacters();
    Latex.rewrite(this);
    int end = length();
    while (end > 0 && " ;,.".indexOf(at(end - 1)) >= 0) {
      end--;
    }
    replace(end, length(), "");
  }

  public String text() {
    return text.toString();
  }

  int length() {
    return text.length();
  }

  /** The character at an index, or a space beyond either end. */
  char at(int index) {
    return index >= 0 && index < length() ? text.charAt(index) : ' ';
  }

  boolean has(String piece, int index) {
    for (int i = 0; i < piece.length(); i++) {
      if (at(index + i) != piece.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  String piece(int from, int to) {
    return text.substring(from, to);
  }

  int afterSpaces(int from) {
    int end = from;
    while (end < length() && at(end) == ' ') {
      end++;
    }
    return end;
  }

  int beforeSpaces(int to) {
    return before(" ", to);
  }

  /** The start of the run of these characters that ends here. */
  int before(String characters, int to) {
    int start = to;
    while (start > 0 && characters.indexOf(at(start - 1)) >= 0) {
      start--;
    }
    return start;
  }

  /** The start of the name that ends here, without the 6 of 6u. */
  int beforeName(int to) {
    int start = to;
    while (Lexer.isNamePart(at(start - 1))) {
      start--;
    }
    return Math.min(to, after(Lexer.DIGITS, start));
  }

  /** The end of the run of these characters. */
  int after(String characters, int from) {
    int end = from;
    while (end < length() && characters.indexOf(at(end)) >= 0) {
      end++;
    }
    return end;
  }

  /** The end of the run of letters, digits and underscores. */
  int afterName(int from) {
    int end = from;
    while (Lexer.isNamePart(at(end))) {
      end++;
    }
    return end;
  }

  /** The bracket that closes the one at this index, or -1. */
  int partner(int opening) {
    int depth = 0;
    for (int i = opening; i < length(); i++) {
      depth += "([{".indexOf(at(i)) >= 0 ? 1 : ")]}".indexOf(at(i)) >= 0 ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** The bracket that opens the one at this index, or -1. */
  int opener(int closing) {
    int depth = 0;
    for (int i = closing; i >= 0; i--) {
      depth += ")]}".indexOf(at(i)) >= 0 ? 1 : "([{".indexOf(at(i)) >= 0 ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** The first of these characters that is outside all brackets, or else the end given. */
  int find(String characters, int from, int to) {
    int i = from;
    while (i < to && characters.indexOf(at(i)) < 0) {
      i = 1 + ("([{".indexOf(at(i)) >= 0 ? Math.max(i, partner(i)) : i);
    }
    return Math.min(i, to);
  }

  int endOfLine(int from) {
    int end = from;
    while (end < length() && !origins.get(end).of(typed).equals("\n")) {
      end++;
    }
    return end;
  }

  /** Whether these spaces were typed as more than the one that parts two factors. */
  boolean isWideGap(int from, int to) {
    String gap = origin(from, to).of(typed).replace('\u00a0', ' ');
    for (String wide : WIDE_GAPS) {
      if (gap.contains(wide)) {
        return true;
      }
    }
    return false;
  }

  /** What was typed for a part, short enough to quote in a message. */
  String asTyped(Span part) {
    return Strings.excerpt(origin(part.from(), part.to()).of(typed));
  }

  /** Overwrites a part with spaces, so that everything else keeps its index. */
  void blank(int from, int to) {
    for (int i = from; i < to; i++) {
      text.setCharAt(i, ' ');
    }
  }

  void replace(int from, int to, String replacement) {
    Span origin = origin(from, to);
    text.delete(from, to).insert(from, replacement);
    for (int i = to - 1; i >= from; i--) {
      origins.remove(i);
    }
    for (int i = 0; i < replacement.length(); i++) {
      origins.add(from, origin);
    }
  }

  /** A token for these characters, placed where they were typed. */
  Token token(Token.Kind kind, String spelling, int from, int to) {
    Span origin = origin(from, to);
    return new Token(kind, spelling, origin.from(), origin.to());
  }

  private Span origin(int from, int to) {
    int end = origins.isEmpty() ? 0 : origins.get(origins.size() - 1).to();
    int start = from < origins.size() ? origins.get(from).from() : Math.min(end, typed.length());
    return new Span(start, to > from ? Math.max(start, origins.get(to - 1).to()) : start);
  }

  /**
   * Replaces styled, lowered and look-alike characters with plain ones. It works backwards, so that
   * the indices still to be visited stay valid.
   */
  private void evenOutCharacters() {
    for (int i = length() - 1; i >= 0; i--) {
      char c = at(i);
      if (Character.isLowSurrogate(c) && Character.isHighSurrogate(at(i - 1))) {
        replace(i - 1, i + 1, unstyled(Character.toCodePoint(at(i - 1), c), piece(i - 1, i + 1)));
      } else if (LOWERED.indexOf(c) >= 0) {
        String mark = LOWERED.indexOf(at(i - 1)) >= 0 ? "" : "_";
        replace(i, i + 1, mark + UNLOWERED.charAt(LOWERED.indexOf(c)));
      } else if (c < ' ' || c > '~') {
        replace(i, i + 1, plain(c));
      }
    }
  }

  private static String plain(char c) {
    // From 0x2061 come the invisible signs of application and multiplication.
    boolean typographic = (c >= 0x2000 && c <= 0x200b) || (c >= 0x2061 && c <= 0x2063);
    if (c < ' ' || c == 0xa0 || c == 0x202f || c == 0xfeff || typographic) {
      return " ";
    }
    for (String ligature : LIGATURES) {
      if (ligature.charAt(0) == c) {
        return ligature.substring(1);
      }
    }
    int variant = VARIANTS.indexOf(c);
    boolean fullWidth = c >= '！' && c <= '～';
    return String.valueOf(
        variant >= 0 ? USUAL.charAt(variant) : fullWidth ? (char) (c - '！' + '!') : c);
  }

  private static String unstyled(int code, String otherwise) {
    if (code < STYLED_LATIN || code >= STYLED_END) {
      return otherwise;
    }
    if (code >= STYLED_GREEK) {
      return String.valueOf(GREEK_ALPHABET.charAt((code - STYLED_GREEK) % GREEK_ALPHABET.length()));
    }
    int letter = (code - STYLED_LATIN) % 52;
    return String.valueOf((char) (letter < 26 ? 'A' + letter : 'a' + letter - 26));
  }
}
