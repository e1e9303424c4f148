package solitonlab.scenario.exporting;

import java.util.ArrayList;
import java.util.List;
import solitonlab.text.Strings;

/** A CSV file whose cells may hold anything that people typed. A spreadsheet runs none of it. */
public final class TextTable {
  /** What starts a formula, in its usual and its full-width forms. */
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(List<String> header) {
    rows.add(header);
  }

  public void add(List<String> row) {
    rows.add(row);
  }

  /** With a byte order mark, without which Excel misreads accents. */
  public String csv(boolean decimalCommas) {
    StringBuilder text = new StringBuilder("\ufeff");
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      for (String cell : row) {
        cells.add(!isNumber(cell) ? quoted(cell) : decimalCommas ? cell.replace('.', ',') : cell);
      }
      text.append(String.join(decimalCommas ? ";" : ",", cells)).append("\r\n");
    }
    return text.toString();
  }

  /**
   * A spreadsheet that expects the other separator splits inside the quotes, so whatever follows a
   * separator or a line break is guarded as the start of a cell is.
   */
  private static String quoted(String cell) {
    StringBuilder safe = new StringBuilder("\"");
    boolean atStart = true;
    for (int i = 0; i < cell.length(); i++) {
      char character = cell.charAt(i);
      safe.append(atStart && FORMULA_STARTS.indexOf(character) >= 0 ? "'" : "");
      safe.append(character == '"' ? "\"\"" : String.valueOf(character));
      boolean blank = character <= ' ' || character == '"';
      atStart = ",;\t\n\r".indexOf(character) >= 0 || (atStart && blank);
    }
    return safe.append('"').toString();
  }

  /** Digits with at most a sign, a point and an exponent. An empty cell counts, too. */
  private static boolean isNumber(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char character = cell.charAt(i);
      boolean afterDigit = i > 0 && Strings.isDigit(cell.charAt(i - 1));
      boolean sign = character == '-' && (i == 0 || cell.charAt(i - 1) == 'e');
      if (!Strings.isDigit(character) && !sign && !(afterDigit && ".e".indexOf(character) >= 0)) {
        return false;
      }
    }
    return cell.isEmpty() || Strings.isDigit(cell.charAt(cell.length() - 1));
  }
}
