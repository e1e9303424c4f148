package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import solitonlab.text.Strings;

/**
 * A line of a file that is not blank, with typographic signs and spaces made plain.
 *
 * @param number counted from 1, as an editor does
 * @param text without the mark that makes it a comment, or a comment at its end
 */
record Line(int number, String text, boolean comment) {
  private static final String BREAKS = "\n\r\u0085\u2028\u2029";
  private static final String SPACES = "\f\u00a0\u2002\u2003\u2007\u2009\u202f\u3000";
  private static final String INVISIBLE = "\u001a\u00ad\u200b\u200e\u200f\u202a\u202c\u2060\ufeff";
  private static final String MINUSES = "\u2010\u2011\u2012\u2013\u2212";
  private static final List<String> COMMENT_MARKS = List.of("#", "%", "//", "!");
  private static final int LONGEST_WRAPPED_CELL = 4;

  static List<Line> allOf(String file) {
    List<String> texts = split(file);
    List<Line> lines = new ArrayList<>();
    int first = 0;
    while (first < texts.size()) {
      int last = endOfQuotation(texts, first);
      String text = texts.get(first);
      for (int i = first + 1; i <= last; i++) {
        text += " " + texts.get(i);
      }
      if (!text.trim().isEmpty()) {
        lines.add(of(first + 1, text));
      }
      first = last + 1;
    }
    return lines;
  }

  private static List<String> split(String file) {
    List<String> texts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < file.length(); i++) {
      char letter = file.charAt(i);
      if (letter >= ' ' && letter <= '~') {
        text.append(letter);
      } else if (BREAKS.indexOf(letter) < 0) {
        appendPlain(text, letter);
      } else if (letter != '\r' || !file.startsWith("\n", i + 1)) {
        texts.add(text.toString());
        text.setLength(0);
      }
    }
    texts.add(text.toString());
    return texts;
  }

  private static void appendPlain(StringBuilder text, char letter) {
    if (SPACES.indexOf(letter) >= 0) {
      text.append(' ');
    } else if (MINUSES.indexOf(letter) >= 0) {
      text.append('-');
    } else if (letter == '“' || letter == '”') {
      text.append('"');
    } else if (letter >= '！' && letter <= '～') {
      // The full-width forms of East Asian keyboards are in the order of ASCII.
      text.append((char) (letter - '！' + '!'));
    } else if (INVISIBLE.indexOf(letter) < 0) {
      text.append(letter);
    }
  }

  /** A spreadsheet quotes a cell that has line breaks. A stray quote must not swallow numbers. */
  private static int endOfQuotation(List<String> texts, int first) {
    if (!hasOddQuotes(texts.get(first)) || commentStart(texts.get(first).trim()) > 0) {
      return first;
    }
    for (int i = first + 1; i < Math.min(texts.size(), first + LONGEST_WRAPPED_CELL); i++) {
      String text = texts.get(i).trim();
      if (!text.isEmpty()
          && Strings.isDigit(text.charAt(text.charAt(0) == '-' ? text.length() - 1 : 0))) {
        break;
      }
      if (hasOddQuotes(text)) {
        return i;
      }
    }
    return first;
  }

  private static boolean hasOddQuotes(String text) {
    boolean odd = false;
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      odd = !odd;
    }
    return odd;
  }

  private static Line of(int number, String text) {
    String trimmed = text.trim();
    int start = commentStart(trimmed);
    if (start > 0) {
      return new Line(number, trimmed.substring(start), true);
    }
    int remark = Math.max(text.indexOf(" # "), text.indexOf("\t# "));
    String cells = remark < 0 ? text : text.substring(0, remark);
    // Mathematica writes 1.5e-7 as 1.5*^-7.
    return new Line(number, cells.indexOf('*') < 0 ? cells : cells.replace("*^", "e"), false);
  }

  /** The length of the mark that makes this a comment, or 0. A spreadsheet's #N/A is a value. */
  private static int commentStart(String text) {
    for (String mark : COMMENT_MARKS) {
      if (text.startsWith(mark) && !Numeral.startsWithSpreadsheetError(text)) {
        return mark.length();
      }
    }
    return 0;
  }
}
