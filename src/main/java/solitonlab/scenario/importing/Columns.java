package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import solitonlab.scenario.importing.Question.Option;
import solitonlab.scenario.importing.Question.Topic;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/**
 * Which columns hold x and u, counted from 0.
 *
 * @param place -1 if there are only heights
 */
public record Columns(int place, int height) {
  /** Goes by the user's answers, then by the labels, then by the custom that x comes first. */
  static Columns of(Table table, Header header, Map<Topic, Integer> answers) {
    List<Integer> numeric = new ArrayList<>();
    int filled = 0;
    for (int column = 0; column < table.width(); column++) {
      // A column of plain words is a remark. One with digits may be x with units, or dates.
      filled += hasNumbers(table, column) || Numeral.hasDigit(example(table, column)) ? 1 : 0;
      if (hasNumbers(table, column)) {
        numeric.add(column);
      }
    }
    if (!answers.containsKey(Topic.HEIGHT_COLUMN)) {
      if (header.namesBoth() && header.labels().size() >= table.width()) {
        return new Columns(header.place(), header.height());
      }
      if (filled == 1) {
        return new Columns(-1, numeric.get(0));
      }
      if (filled == 2 && numeric.size() == 2) {
        int first = numeric.get(0);
        int second = numeric.get(1);
        boolean swapped = header.place() == second || header.height() == first;
        return swapped ? new Columns(second, first) : new Columns(first, second);
      }
    }
    return asked(table, header, numeric, answers);
  }

  private static Columns asked(
      Table table, Header header, List<Integer> numeric, Map<Topic, Integer> answers) {
    List<Option> heights = new ArrayList<>();
    for (int column : numeric) {
      String example = Strings.excerpt(example(table, column));
      heights.add(
          new Option(
              column, Message.of("import.option.column", name(table, header, column), example)));
    }
    int height =
        Question.ask(answers, Topic.HEIGHT_COLUMN, Message.of("import.ask.height"), heights);
    List<Option> places = new ArrayList<>();
    for (Option option : heights) {
      if (option.answer() != height) {
        places.add(option);
      }
    }
    places.add(new Option(-1, Message.of("import.option.even")));
    return new Columns(
        Question.ask(answers, Topic.PLACE_COLUMN, Message.of("import.ask.place"), places), height);
  }

  /** A column's number for people, with its label if the header lines up with the rows. */
  static String name(Table table, Header header, int column) {
    String label = header.labels().size() < table.width() ? "" : header.label(column);
    return (column + 1) + (label.isEmpty() ? "" : " “" + Strings.excerpt(label) + "”");
  }

  List<Integer> used() {
    return place < 0 ? List.of(height) : List.of(place, height);
  }

  private static boolean hasNumbers(Table table, int column) {
    for (Row row : table.body()) {
      if (row.hasNumberIn(column)) {
        return true;
      }
    }
    return false;
  }

  private static String example(Table table, int column) {
    for (Row row : table.body()) {
      if (!row.cell(column).isEmpty()) {
        return row.cell(column);
      }
    }
    return "";
  }
}
