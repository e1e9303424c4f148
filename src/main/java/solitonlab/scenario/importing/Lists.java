package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import solitonlab.text.Strings;

/** Numbers in brackets, as Python, NumPy, MATLAB, Julia, Mathematica and JSON print them. */
final class Lists {
  private static final String OPENING = "[{(";
  private static final String CLOSING = "]})";

  /** A flat list with more numbers than this on a line is one row that was wrapped. */
  private static final int WIDEST_ROW = 4;

  private final List<Line> rows = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private final StringBuilder cell = new StringBuilder();
  private boolean rowsByLine;
  private int depth;
  private int lineNumber;
  private int rowStart;

  private Lists() {}

  /**
   * A line for each innermost list, with tabs between its numbers. Other files stay as they are.
   */
  static List<Line> unwrapped(List<Line> lines) {
    List<Line> code = new ArrayList<>();
    for (Line line : lines) {
      if (!line.comment()) {
        if (code.isEmpty() && !opensList(line.text())) {
          return lines;
        }
        code.add(line);
      }
    }
    Lists lists = new Lists();
    lists.rowsByLine = hasRowsByLine(code);
    for (Line line : code) {
      if (!lists.read(line)) {
        return lines;
      }
    }
    lists.endRow();
    return lists.rows.isEmpty()
        ? lines
        : lists.rows.size() == 1 ? asColumn(lists.rows.get(0)) : lists.rows;
  }

  /** After any name, a bracket, and then only more brackets or the start of a number. */
  private static boolean opensList(String text) {
    int at = 0;
    while (at < text.length() && OPENING.indexOf(text.charAt(at)) < 0) {
      if (",;\t".indexOf(text.charAt(at++)) >= 0) {
        return false;
      }
    }
    String name = text.substring(0, at).trim();
    boolean opens = at < text.length();
    while (at < text.length() && (OPENING + " ").indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return opens
        && (name.isEmpty() || name.endsWith("=") || name.endsWith("array"))
        && (at == text.length()
            || text.startsWith("np.", at)
            || "0123456789+-.".indexOf(text.charAt(at)) >= 0);
  }

  /** MATLAB and Julia end a row with the line, inside a single bracket. */
  private static boolean hasRowsByLine(List<Line> lines) {
    int width = 0;
    int count = 0;
    for (Line line : lines) {
      String text = line.text().trim();
      if (Numeral.hasDigit(text)) {
        Lists one = new Lists();
        one.depth = text.contains("[") ? 0 : 1;
        one.read(new Line(0, text.replace(']', ' ').replace(';', ' '), false));
        int numbers = one.cells.size();
        if (text.endsWith(",") || numbers > WIDEST_ROW || (count > 0 && numbers != width)) {
          return false;
        }
        width = numbers;
        count++;
      }
    }
    return count > 1;
  }

  /** False if the line has a number outside the brackets. */
  private boolean read(Line line) {
    lineNumber = line.number();
    String text = line.text() + " ";
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (OPENING.indexOf(letter) >= 0 && cell.toString().endsWith("float64")) {
        // NumPy prints one number of a Python list as np.float64(0.5).
        int close = Math.max(i + 1, text.indexOf(')', i));
        cell.setLength(0);
        cell.append(text, i + 1, close);
        i = close;
      } else if (OPENING.indexOf(letter) >= 0) {
        cell.setLength(0);
        depth++;
      } else if (CLOSING.indexOf(letter) >= 0 || letter == ';') {
        endCell();
        endRow();
        depth -= letter == ';' ? 0 : 1;
      } else if (" \t,".indexOf(letter) < 0) {
        cell.append(letter);
      } else if (depth > 0) {
        endCell();
      } else if (Numeral.isNumber(cell.toString())) {
        return false;
      } else {
        cell.setLength(0);
      }
    }
    if (rowsByLine) {
      endRow();
    }
    return true;
  }

  private void endCell() {
    String text = cell.toString();
    // Such as dtype=float32.
    if (!text.isEmpty() && depth > 0 && !text.contains("=")) {
      rowStart = cells.isEmpty() ? lineNumber : rowStart;
      cells.add(text);
    }
    cell.setLength(0);
  }

  private void endRow() {
    if (!cells.isEmpty()) {
      rows.add(new Line(rowStart, String.join("\t", cells), false));
      cells.clear();
    }
  }

  /** A single list holds heights, however few. */
  private static List<Line> asColumn(Line row) {
    List<Line> column = new ArrayList<>();
    for (String cell : Strings.split(row.text(), '\t')) {
      column.add(new Line(row.number(), cell, false));
    }
    return column;
  }
}
