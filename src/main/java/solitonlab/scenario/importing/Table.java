package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import solitonlab.text.InputException;
import solitonlab.text.Strings;

/**
 * A file's rows, sorted into the block of numbers and the text around it.
 *
 * @param above titles, comments and the header
 * @param body every row from the first row of numbers to the last, damaged ones too
 * @param below text after the numbers, such as a total or a source
 * @param width the number of cells in a usual row of the body
 * @param turned whether the file had its numbers in rows, not columns
 * @param clock the column of seconds that were dates or times of day, or -1
 */
record Table(
    Separator separator,
    List<Row> above,
    List<Row> body,
    List<Row> below,
    int width,
    boolean turned,
    int clock) {
  static final int SHORTEST_TURNED_ROW = 5;
  private static final List<String> SUMMARIES =
      List.of(
          "total", "totals", "sum", "suma", "mean", "average", "media", "promedio", "min", "max");

  /** The rows have at least one cell each. */
  static Table of(List<Row> read, Separator separator, int clock) {
    List<Row> turned = clock < 0 ? turned(read) : List.of();
    List<Row> rows = turned.isEmpty() ? read : turned;
    Row usual = usualRow(rows);
    int first = outermost(rows, usual, 0, 1);
    int last = outermost(rows, usual, rows.size() - 1, -1);
    while (last > first && isSummary(rows.get(last))) {
      last--;
    }
    return new Table(
        separator,
        rows.subList(0, first),
        withoutComments(rows.subList(first, last + 1)),
        withoutComments(rows.subList(last + 1, rows.size())),
        usual.cells().size(),
        !turned.isEmpty(),
        clock);
  }

  static List<Row> withoutComments(List<Row> rows) {
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      if (!row.line().comment()) {
        kept.add(row);
      }
    }
    return kept;
  }

  /** The shortest row of the shape that holds the most numbers. */
  private static Row usualRow(List<Row> rows) {
    Map<Integer, Integer> weights = new HashMap<>();
    int shape = 0;
    int heaviest = 0;
    for (Row row : rows) {
      int weight = weights.getOrDefault(row.shape(), 0) + Integer.bitCount(row.shape());
      weights.put(row.shape(), weight);
      if (weight > heaviest) {
        shape = row.shape();
        heaviest = weight;
      }
    }
    Row usual = null;
    for (Row row : rows) {
      if (row.shape() == shape && (usual == null || row.cells().size() < usual.cells().size())) {
        usual = row;
      }
    }
    if (usual == null || shape == 0) {
      throw noNumbers(withoutComments(rows));
    }
    if (usual.cells().size() > Row.MOST_COLUMNS) {
      throw Importer.refusal("import.error.wide", usual.number(), "" + Row.MOST_COLUMNS);
    }
    return usual;
  }

  private static InputException noNumbers(List<Row> rows) {
    for (Row row : rows) {
      if (Numeral.isMeantAsNumber(row.cell(0))) {
        return Importer.refusal(
            "import.fault.notNumber", row.number(), Strings.excerpt(row.text()));
      }
    }
    return Importer.refusal("import.error.noNumbers");
  }

  /**
   * The index of the body's first or last row. It is the outermost row of the usual shape, or a
   * damaged row of numbers beyond that one.
   */
  private static int outermost(List<Row> rows, Row usual, int from, int inward) {
    int edge = from;
    while ((rows.get(edge).shape() & usual.shape()) != usual.shape()) {
      edge += inward;
    }
    for (int i = edge - inward; i >= 0 && i < rows.size(); i -= inward) {
      if (!rows.get(i).line().comment()) {
        if (!isDamagedData(rows.get(i), usual)) {
          break;
        }
        edge = i;
      }
    }
    return edge;
  }

  private static boolean isDamagedData(Row row, Row usual) {
    String lead = row.cell(Integer.numberOfTrailingZeros(usual.shape()));
    if (row.cells().size() > usual.cells().size() && Numeral.hasWord(row.text())) {
      return false;
    }
    boolean partlySound = (row.shape() & usual.shape()) != 0;
    // "about 1.5" is a spoilt number, but "Run 3" is a title and "Rate,100" a remark.
    String lastWord = lead.substring(lead.lastIndexOf(' ') + 1);
    boolean endsInNumber = Numeral.isNumber(lastWord);
    boolean hasDecimals = lastWord.contains(".") || lastWord.contains(",");
    return Numeral.isMeantAsNumber(lead)
        || (partlySound && (endsInNumber || !isName(lead)))
        || (endsInNumber && hasDecimals && usual.cells().size() == 1);
  }

  private static boolean isName(String cell) {
    return !cell.isEmpty() && Character.isLetter(cell.charAt(0));
  }

  private static boolean isSummary(Row row) {
    return SUMMARIES.contains(Header.nameOf(row.cell(0))) && !row.line().comment();
  }

  /** If all the numbers lie in one or two long rows, those as columns; otherwise nothing. */
  private static List<Row> turned(List<Row> rows) {
    List<Row> across = new ArrayList<>();
    int length = 0;
    for (Row row : rows) {
      int numbers = Integer.bitCount(row.shape());
      if (numbers >= SHORTEST_TURNED_ROW && across.size() < 2) {
        across.add(row);
        length = Math.max(length, row.cells().size());
      } else if (numbers > 0 && (numbers > 1 || row.cells().size() == 1)) {
        return List.of();
      }
    }
    List<Row> turned = new ArrayList<>();
    for (int column = 0; column < length; column++) {
      List<String> cells = new ArrayList<>();
      for (Row row : across) {
        cells.add(row.cell(column));
      }
      Row row =
          Row.of(new Line(across.get(0).line().number(), String.join(" ", cells), false), cells);
      if (!row.cells().isEmpty()) {
        turned.add(row);
      }
    }
    return turned;
  }
}
