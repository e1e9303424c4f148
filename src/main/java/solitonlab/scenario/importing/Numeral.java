package solitonlab.scenario.importing;

import java.util.List;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** The ways in which people and programs spell a number in a cell. */
final class Numeral {
  private static final List<String> MISSING =
      List.of("nan", "na", "n/a", "null", "none", "inf", "-inf", "infinity", "-infinity");
  private static final String EXPONENT_MARKS = "eEdD";
  private static final int LONGEST = 400;

  private Numeral() {}

  /**
   * Whether a cell is a number with this decimal mark. The other of point and comma, a space or an
   * apostrophe may group thousands, and Fortran's D may stand for E.
   */
  static boolean fits(String cell, char decimalMark) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return false;
    }
    int start = cell.charAt(0) == '-' || cell.charAt(0) == '+' ? 1 : 0;
    int at = endOfGroups(cell, start, decimalMark);
    boolean hasDigits = at > start;
    if (at < cell.length() && cell.charAt(at) == decimalMark) {
      int end = endOfDigits(cell, at + 1);
      hasDigits |= end > at + 1;
      at = end;
    }
    return hasDigits && (at == cell.length() || isExponent(cell, at));
  }

  /** NaN unless the cell fits. */
  static double value(String cell, char decimalMark) {
    if (!fits(cell, decimalMark)) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char letter = cell.charAt(i);
      if (Strings.isDigit(letter) || (letter == '-' && i > 0)) {
        plain.append(letter);
      } else if (letter == decimalMark) {
        plain.append('.');
      } else if (EXPONENT_MARKS.indexOf(letter) >= 0) {
        plain.append('e');
      }
    }
    double size = Numbers.parse(plain.toString());
    return cell.charAt(0) == '-' ? -size : size;
  }

  static boolean isNumber(String cell) {
    return fits(cell, '.') || fits(cell, ',');
  }

  /** Whether a cell is a number, a mistyped one or a stand-in for one, and so not a label. */
  static boolean isMeantAsNumber(String cell) {
    if (MISSING.contains(Strings.lowerCase(cell)) || startsWithSpreadsheetError(cell)) {
      return true;
    }
    for (int i = 0; i < cell.length(); i++) {
      if (Strings.isDigit(cell.charAt(i))) {
        return !hasWord(cell)
            && (i == 0 || !Character.isLetter(cell.charAt(0)) || cell.charAt(i - 1) == '.');
      }
    }
    return false;
  }

  /** Such as #N/A, #DIV/0!, #NAME? or #¡VALOR!, in any language. */
  static boolean startsWithSpreadsheetError(String text) {
    int end = 1;
    while (end < text.length()
        && (Character.isUpperCase(text.charAt(end)) || "/0¡¿#".indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    boolean exclaimed = end > 3 && (text.startsWith("!", end) || text.startsWith("?", end));
    return text.startsWith("#") && (exclaimed || text.startsWith("#N/") || text.startsWith("#NV"));
  }

  /** Whether there are three letters in a row. */
  static boolean hasWord(String text) {
    int run = 0;
    for (int i = 0; i < text.length() && run < 3; i++) {
      run = Character.isLetter(text.charAt(i)) ? run + 1 : 0;
    }
    return run == 3;
  }

  static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Strings.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Where the whole part ends: digits, or up to three and then groups of exactly three. */
  private static int endOfGroups(String cell, int start, char decimalMark) {
    int at = endOfDigits(cell, start);
    if (at == start || at > start + 3 || at == cell.length() || cell.charAt(start) == '0') {
      return at;
    }
    char mark = cell.charAt(at);
    if (mark != decimalMark && ".,'’ ".indexOf(mark) >= 0) {
      while (at < cell.length() && cell.charAt(at) == mark && endOfDigits(cell, at + 1) == at + 4) {
        at += 4;
      }
    }
    return at;
  }

  private static boolean isExponent(String cell, int at) {
    int start = cell.startsWith("-", at + 1) || cell.startsWith("+", at + 1) ? at + 2 : at + 1;
    int digits = cell.length() - start;
    return EXPONENT_MARKS.indexOf(cell.charAt(at)) >= 0
        && digits >= 1
        && digits <= 4
        && endOfDigits(cell, start) == cell.length();
  }

  private static int endOfDigits(String cell, int start) {
    int at = start;
    while (at < cell.length() && Strings.isDigit(cell.charAt(at))) {
      at++;
    }
    return at;
  }
}
