package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;

/**
 * What stands between the cells of a line. Where two fit equally well, the earlier one is meant.
 */
enum Separator {
  SEMICOLON(";"),
  BAR("|"),
  TAB("\t"),
  /** As in "0,5, 1,25", where a bare comma is a decimal mark. */
  COMMA_AND_SPACE(", "),
  SPACES(" "),
  COMMA(","),
  NONE("\n");

  private static final int SAMPLE_SIZE = 200;

  private final String mark;

  Separator(String mark) {
    this.mark = mark;
  }

  /** The separator under which the greatest share of the cells are numbers. */
  static Separator of(List<Line> lines) {
    List<String> sample = sample(lines);
    Separator best = NONE;
    double bestShare = 0;
    for (Separator candidate : values()) {
      double share = candidate.shareOfNumbers(sample);
      if (share > bestShare) {
        best = candidate;
        bestShare = share;
      }
    }
    return best == TAB && !TAB.cutsEvenly(sample) && SPACES.cutsEvenly(sample) ? SPACES : best;
  }

  /** The cells, trimmed and without their quotes. */
  List<String> split(String line) {
    String text = this == SPACES ? line.replace('\t', ' ').trim() : line;
    List<String> cells = new ArrayList<>();
    int start = 0;
    while (start <= text.length()) {
      int end = text.indexOf(mark, endOfQuotation(text, start));
      end = end < 0 ? text.length() : end;
      String cell = unquoted(text.substring(start, end).trim());
      if (this != SPACES || end > start) {
        cells.add(cell);
      }
      start = end + mark.length();
    }
    return cells;
  }

  /** Lines from all over the file that hold numbers: those without words, if most are so. */
  private static List<String> sample(List<Line> lines) {
    List<String> withDigits = new ArrayList<>();
    List<String> wordless = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 1 + lines.size() / SAMPLE_SIZE) {
      String text = lines.get(i).text();
      if (!lines.get(i).comment() && Numeral.hasDigit(text)) {
        withDigits.add(text);
        if (!Numeral.hasWord(text)) {
          wordless.add(text);
        }
      }
    }
    return wordless.size() >= 2 ? wordless : withDigits;
  }

  private double shareOfNumbers(List<String> sample) {
    int filled = 0;
    int numbers = 0;
    int cutLines = 0;
    for (String line : sample) {
      cutLines += split(line.trim()).size() > 1 ? 1 : 0;
      for (String cell : split(line)) {
        filled += cell.isEmpty() ? 0 : 1;
        numbers += Numeral.isNumber(cell) ? 1 : 0;
      }
    }
    int needed = this == NONE ? 0 : this == COMMA_AND_SPACE ? sample.size() : 1;
    // Without a separator a mistyped line is only one bad cell, so the share is halved.
    double handicap = this == NONE ? 0.5 : 1;
    return cutLines < needed || filled == 0 ? 0 : handicap * numbers / filled;
  }

  private boolean cutsEvenly(List<String> sample) {
    int width = split(sample.get(0)).size();
    for (String line : sample) {
      if (split(line).size() != width) {
        return false;
      }
    }
    return true;
  }

  /** Where the quotation that opens a cell ends, or the cell's start if there is none. */
  private int endOfQuotation(String text, int start) {
    int open = start;
    while (this != SPACES && text.startsWith(" ", open)) {
      open++;
    }
    if (!text.startsWith("\"", open)) {
      return start;
    }
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.startsWith("\"", close + 1)) {
      close = text.indexOf('"', close + 2);
    }
    return Math.max(start, close);
  }

  private static String unquoted(String cell) {
    boolean quoted =
        cell.length() >= 2
            && (cell.charAt(0) == '"' || cell.charAt(0) == '\'')
            && cell.charAt(cell.length() - 1) == cell.charAt(0);
    return quoted ? cell.substring(1, cell.length() - 1).trim() : cell;
  }
}
