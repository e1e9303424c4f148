package solitonlab.formula.lex;

import java.util.List;
import solitonlab.text.Strings;

/** Takes the layout out of LaTeX, and leaves what the lexer knows. */
final class Latex {
  private static final List<String> SPACING =
      words(
          "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr quad"
              + " qquad hfill eqno displaystyle textstyle nonumber notag rm , ; : ! ( ) [ ]");
  private static final List<String> TYPEFACES =
      words("operatorname mathrm mathit mathbf mathsf mathop boldsymbol text textrm textit mbox");
  private static final List<String> DROPPED_WITH_GROUP = words("begin end label tag hspace");
  private static final List<String> FRACTIONS = words("frac dfrac tfrac cfrac nicefrac");

  /** Pairs of a command and its plain spelling. */
  private static final List<String> SIGNS =
      words(
          "partial ∂ nabla ∇ Delta Δ le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ lt < gt >"
              + " land & wedge & lor ∨ vee ∨ lnot ! neg ! div / ast * vert | lvert | rvert | mid |"
              + " lfloor floor( rfloor ) lceil ceil( rceil ) lbrack [ rbrack ] lbrace ( rbrace )"
              + " { ( } ) \\ ;");

  private static final String CASES = "\\begin{cases}";
  private static final String END_OF_CASES = "\\end{cases}";

  private final Transcript text;

  private Latex(Transcript text) {
    this.text = text;
  }

  static void rewrite(Transcript text) {
    Latex latex = new Latex(text);
    for (int i = 0; i < text.length(); i++) {
      if (latex.isMaplesRepeat(i)) {
        text.replace(i, i + 1, ",");
      }
    }
    boolean dollarsPair = Strings.split(text.text(), '$').size() % 2 == 1;
    for (int i = 0; i < text.length(); i++) {
      if (text.has(CASES, i)) {
        latex.cases(i);
      }
      if (i == 0 && text.has("{\\displaystyle", i) && text.partner(i) > i) {
        // Wikipedia's wrapper, which is round the whole of an equation.
        text.replace(text.partner(i), text.partner(i) + 1, " ");
        text.replace(i, i + 1, " ");
      } else if (text.at(i) == '\\') {
        latex.command(i);
      } else if ((text.at(i) == '$' && dollarsPair) || text.has("&=", i)) {
        text.replace(i, i + 1, " ");
      } else if (text.has("{,}", i)) {
        text.replace(i, i + 3, ".");
      }
    }
    for (int i = text.length() - 1; i > 0; i--) {
      if (text.at(i) == '_') {
        latex.subscript(i);
      }
    }
  }

  /** The dollar of diff(u, x$3), which is diff(u, x, 3). */
  private boolean isMaplesRepeat(int index) {
    return text.at(index) == '$'
        && DerivativeLexer.DIRECTIONS.indexOf(text.at(text.beforeSpaces(index) - 1)) >= 0
        && Strings.isDigit(text.at(text.afterSpaces(index + 1)));
  }

  private static List<String> words(String list) {
    return Strings.split(list, ' ');
  }

  private void command(int start) {
    int end = start + 1;
    while (Strings.isLatinLetter(text.at(end))) {
      end++;
    }
    end = Math.min(text.length(), Math.max(end, start + 2));
    String name = text.piece(start + 1, end);
    int group = text.afterSpaces(end);
    int close = text.at(group) == '{' ? text.partner(group) : -1;
    if (SPACING.contains(name) || name.equals(" ")) {
      boolean blank = (name.equals("left") || name.equals("right")) && text.at(end) == '.';
      text.replace(start, blank ? end + 1 : end, " ");
    } else if (TYPEFACES.contains(name) && close >= 0) {
      text.replace(close, close + 1, " ");
      text.replace(start, group + 1, " ");
    } else if (DROPPED_WITH_GROUP.contains(name) && close >= 0) {
      text.replace(start, close + 1, " ");
    } else if (FRACTIONS.contains(name)) {
      braced(braced(end));
      text.replace(start, end, "\\frac");
    } else if (name.equals("sqrt") && text.at(group) == '[' && isRoot(group)) {
      text.replace(start, end, "\\root");
    } else {
      for (int i = 0; i < SIGNS.size(); i += 2) {
        if (SIGNS.get(i).equals(name)) {
          text.replace(start, end, SIGNS.get(i + 1));
        }
      }
    }
  }

  /**
   * Whether the square bracket after \sqrt holds the index of a root. If no value follows, it holds
   * what is under the root.
   */
  private boolean isRoot(int opening) {
    int close = text.partner(opening);
    char next = text.at(text.afterSpaces(close + 1));
    return close >= 0 && (Lexer.isNamePart(next) || "{(\\π".indexOf(next) >= 0);
  }

  /** Puts braces round an argument of one character or command, as in \frac12. Returns its end. */
  private int braced(int from) {
    int start = text.afterSpaces(from);
    if (start >= text.length() || text.at(start) == '{') {
      return start >= text.length() ? start : Math.max(start, text.partner(start) + 1);
    }
    int end = start + 1;
    while (text.at(start) == '\\' && Strings.isLatinLetter(text.at(end))) {
      end++;
    }
    text.replace(end, end, "}");
    text.replace(start, start, "{");
    return end + 2;
  }

  /** Rows of "value & condition" become the arguments of cases(…). Rows of equations stay. */
  private void cases(int start) {
    String all = text.text();
    int end = all.indexOf(END_OF_CASES, start);
    if (end < 0 || !all.substring(start, end).replace("&=", "").contains("&")) {
      return;
    }
    // In "u_t = u_xx & t > 0" the first column is no value.
    if (all.substring(start, all.indexOf('&', start)).contains("=")) {
      return;
    }
    text.replace(end, end + END_OF_CASES.length(), ")");
    boolean closing = true;
    for (int i = end - 1; i >= start + CASES.length(); i--) {
      if (text.at(i) == '&' || text.has("\\\\", i - 1)) {
        int from = text.at(i) == '&' ? i : i - 1;
        text.replace(from, i + 1, text.at(text.afterSpaces(i + 1)) == ')' ? " " : ", ");
        i = from;
        closing = true;
      } else if (closing && ",.;".indexOf(text.at(i)) >= 0 && text.at(i - 1) != '\\') {
        text.replace(i, i + 1, " ");
      } else if (text.at(i) != ' ') {
        closing = false;
        conjunction(i);
      }
    }
    text.replace(start, start + CASES.length(), " cases(");
  }

  /**
   * Drops the "if" before the condition of a case, and turns "otherwise" into a condition that
   * holds.
   */
  private void conjunction(int start) {
    String word =
        Lexer.isLetter(text.at(start - 1)) ? "" : text.piece(start, text.afterName(start));
    if (words("if for when si").contains(word)) {
      text.replace(start, start + word.length(), " ");
    } else if (words("otherwise else elsewhere").contains(word)) {
      text.replace(start, start + word.length(), "1");
    }
  }

  /** x_{0} is the name x_0, and u_{x x} is u_xx. */
  private void subscript(int mark) {
    int open = text.afterSpaces(mark + 1);
    int close = text.at(open) == '{' ? text.partner(open) : -1;
    if (close >= 0) {
      text.replace(close, close + 1, " ");
      for (int i = close - 1; i > mark; i--) {
        if (i <= open || " ,".indexOf(text.at(i)) >= 0) {
          text.replace(i, i + 1, "");
        }
      }
    }
    while (mark > 0 && text.at(mark - 1) == ' ') {
      text.replace(mark - 1, mark, "");
      mark--;
    }
  }
}
