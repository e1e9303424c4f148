package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.Message;

/**
 * Long lines of numbers without labels, as wave models keep their beds: a list that was wrapped, or
 * a grid with a profile on each line.
 */
final class Block {
  private static final int AS_TABLE = 0;
  private static final int ONE_LIST = 1;
  private static final int MIDDLE_LINE = 2;

  private Block() {}

  /** The rows with such a block as one column of heights. Any other rows stay as they are. */
  static List<Row> asColumn(List<Row> rows, Map<Topic, Integer> answers, List<Message> notes) {
    int start = 0;
    while (start < rows.size() && Integer.bitCount(rows.get(start).shape()) < 2) {
      start++;
    }
    List<Row> block = Table.withoutComments(rows.subList(start, rows.size()));
    if (block.size() < 2 || !isBare(block) || isLabelled(rows, start)) {
      return rows;
    }
    Row middle = block.get(block.size() / 2);
    boolean equal = true;
    for (Row row : block) {
      equal &= row.cells().equals(middle.cells());
    }
    int answer = equal ? MIDDLE_LINE : ask(block, middle, answers);
    if (answer == AS_TABLE) {
      return rows;
    }
    if (answer == MIDDLE_LINE) {
      notes.add(Message.of("import.note.oneLine", "" + block.size(), middle.number()));
    }
    List<Row> column = new ArrayList<>(rows.subList(0, start));
    for (Row row : answer == ONE_LIST ? block : List.of(middle)) {
      for (String cell : row.cells()) {
        column.add(Row.of(new Line(row.line().number(), cell, false), List.of(cell)));
      }
    }
    return column;
  }

  /** Whether the first line is long, and every line starts with a number. */
  private static boolean isBare(List<Row> block) {
    boolean bare = Integer.bitCount(block.get(0).shape()) >= Table.SHORTEST_TURNED_ROW;
    for (Row row : block) {
      bare &= Numeral.isMeantAsNumber(row.cell(0)) || row.hasNumberIn(0);
    }
    return bare;
  }

  private static boolean isLabelled(List<Row> rows, int start) {
    return start > 0 && rows.get(start - 1).cells().size() >= rows.get(start).cells().size();
  }

  private static int ask(List<Row> block, Row middle, Map<Topic, Integer> answers) {
    int width = block.get(0).cells().size();
    int count = 0;
    for (Row row : block) {
      count += row.cells().size();
    }
    List<Option> options = new ArrayList<>();
    options.add(new Option(ONE_LIST, Message.of("import.option.list", "" + count)));
    if (block.size() == 2) {
      options.add(new Option(AS_TABLE, Message.of("import.option.twoLines")));
    } else if (width <= Row.MOST_COLUMNS) {
      options.add(0, new Option(AS_TABLE, Message.of("import.option.table")));
    }
    options.add(new Option(MIDDLE_LINE, Message.of("import.option.grid", middle.number())));
    Message wording = Message.of("import.ask.block", "" + block.size(), "" + width);
    return Ambiguity.ask(answers, Topic.BLOCK, wording, options);
  }
}
