package solitonlab.scenario.importing;

import java.util.List;
import java.util.Map;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** Settles what the commas, points and spaces in a table's numbers mean, or asks. */
final class Notation {
  private Notation() {}

  /** Whether the separator really lies inside numbers, as in a column of "1,5" or "1 250". */
  static boolean isOneColumn(Table table, Map<Topic, Integer> answers) {
    Separator separator = table.separator();
    if ((separator != Separator.COMMA && separator != Separator.SPACES) || table.turned()) {
      return false;
    }
    Row example = null;
    boolean onlyAsOne = false;
    for (Row row : table.body()) {
      if (Integer.bitCount(row.shape()) >= 2) {
        if (!Numeral.isNumber(row.text())) {
          return false;
        }
        example = example == null ? row : example;
        // Nobody writes a second number as 05.
        String second = row.cell(1);
        onlyAsOne |=
            second.length() > 1 && second.charAt(0) == '0' && Strings.isDigit(second.charAt(1));
      }
    }
    if (example == null || Header.of(table).namesBoth()) {
      return false;
    }
    if (onlyAsOne || isLabelledAsHeightAlone(table)) {
      return true;
    }
    String text = Strings.excerpt(example.text());
    Message two = Message.of("import.option.two", example.cell(0), example.cell(1));
    List<Option> options =
        List.of(new Option(1, Message.of("import.option.one", text)), new Option(2, two));
    Message wording = Message.of("import.ask.count", example.number(), text);
    return Ambiguity.ask(answers, Topic.NUMBERS_IN_LINE, wording, options) == 1;
  }

  private static boolean isLabelledAsHeightAlone(Table table) {
    if (table.above().isEmpty()) {
      return false;
    }
    Row row = table.above().get(table.above().size() - 1);
    String label = row.cell(0);
    boolean oneWord = !label.contains(" ") || label.contains(" (") || label.contains(" [");
    return row.cells().size() == 1 && oneWord && new Header(row.cells(), 0).height() == 0;
  }

  /** The mark that most cells leave no doubt about. Cells that use the other count as damaged. */
  static char decimalMark(Table table, Columns columns, Map<Topic, Integer> answers) {
    int points = 0;
    int commas = 0;
    boolean wholeNumbers = false;
    Row doubtfulRow = null;
    String doubtful = "";
    for (Row row : table.body()) {
      for (int column : columns.used()) {
        String cell = row.cell(column);
        if (!cell.contains(".") && !cell.contains(",")) {
          wholeNumbers |= column == columns.height() || doubtful.isEmpty();
        } else if (!Numeral.fits(cell, ',')) {
          points += row.hasNumberIn(column) ? 1 : 0;
        } else if (!Numeral.fits(cell, '.')) {
          commas++;
        } else if (!doubtful.contains(",")) {
          doubtfulRow = row;
          doubtful = cell;
        }
      }
    }
    if (points + commas > 0 || doubtfulRow == null) {
      return commas > points ? ',' : '.';
    }
    // 1.250 might be in the thousands only beside numbers like 950, or where commas are decimal.
    if (!doubtful.contains(",")
        && (table.separator() == Separator.COMMA
            || (table.separator() != Separator.SEMICOLON && !wholeNumbers))) {
      return '.';
    }
    List<Option> options = List.of(reading(doubtful, '.'), reading(doubtful, ','));
    Message wording = Message.of("import.ask.mark", doubtfulRow.number(), doubtful);
    return Ambiguity.ask(answers, Topic.DECIMAL_MARK, wording, options) == ',' ? ',' : '.';
  }

  private static Option reading(String cell, char mark) {
    String value = Numbers.shortest(Numeral.value(cell, mark));
    boolean decimal = cell.indexOf(mark) >= 0;
    return new Option(
        mark, Message.of(decimal ? "import.option.decimal" : "import.option.thousands", value));
  }
}
