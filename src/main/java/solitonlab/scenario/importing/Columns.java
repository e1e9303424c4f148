package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/**
 * Which columns hold x and u, counted from 0.
 *
 * @param place -1 if there are only heights
 */
public record Columns(int place, int height) {
  /** Goes by the user's answers, then by the labels, then by the custom that x comes first. */
  static Columns of(Table table, Header header, Map<Topic, Integer> answers, Purpose purpose) {
    List<Integer> numeric = new ArrayList<>();
    int filled = 0;
    for (int column = 0; column < table.width(); column++) {
      // A column of plain words is a remark. One with digits may be x with units, or dates.
      filled += hasNumbers(table, column) || Numeral.hasDigit(example(table, column)) ? 1 : 0;
      if (hasNumbers(table, column)) {
        numeric.add(column);
      }
    }
    int time = table.clock() < 0 ? header.time() : table.clock();
    boolean overTime = time >= 0 && rises(table, time);
    boolean linedUp = header.labels().size() >= table.width();
    boolean labelled = header.namesBoth() && linedUp;
    int place = overTime ? (header.place() < 0 ? time : -1) : labelled ? header.place() : -1;
    // In real water, a bed may stand beside a surface, and y may lie across the tank.
    boolean twoHeights =
        (header.velocity() == header.height() && header.velocity() >= 0)
            || (purpose == Purpose.REAL_WATER && numeric.size() > 2 && !header.hasOneHeight());
    if (!answers.containsKey(Topic.HEIGHT_COLUMN)) {
      if (place >= 0
          && linedUp
          && header.height() >= 0
          && header.height() != place
          && !twoHeights) {
        return new Columns(place, header.height());
      }
      if (filled == 1) {
        return new Columns(-1, numeric.get(0));
      }
      if (filled == 2 && numeric.size() == 2) {
        int first = numeric.get(0);
        int second = numeric.get(1);
        // Against a time, even a position is the height.
        boolean swapped =
            numeric.contains(time)
                ? time == second
                : header.place() == second || header.height() == first;
        return swapped ? new Columns(second, first) : new Columns(first, second);
      }
    }
    return asked(table, header, numeric, answers, time, place);
  }

  /** Whether each row has a later time than the one before, as in the record of one thing. */
  private static boolean rises(Table table, int column) {
    double last = Double.NEGATIVE_INFINITY;
    for (Row row : table.body()) {
      double time = Numeral.value(row.cell(column).replace(',', '.'), '.');
      if (time <= last) {
        return false;
      }
      last = Double.isNaN(time) ? last : time;
    }
    return Double.isFinite(last);
  }

  /** The column that starts a second field, or -1: that labelled v or, if asked for, a velocity. */
  int second(Table table, Header header, Map<Topic, Integer> answers, Purpose purpose) {
    int column = header.secondField();
    int velocity = header.velocity();
    boolean overTime = place >= 0 && (place == header.time() || place == table.clock());
    boolean isWave = !overTime && !new Labels("", header.label(height), "").saysBed();
    if (column < 0
        && purpose != Purpose.WAVE
        && isWave
        && velocity >= 0
        && !used().contains(velocity)) {
      String label = name(table, header, velocity);
      List<Option> options =
          List.of(
              new Option(velocity, Message.of("import.option.both")),
              new Option(-1, Message.of("import.option.heightAlone")));
      return Ambiguity.ask(
          answers, Topic.SECOND_COLUMN, Message.of("import.ask.both", label), options);
    }
    return used().contains(column) ? -1 : column;
  }

  /**
   * Asks the user for the columns. That of x is not asked for if labelledPlace, 0 or more, names
   * it.
   */
  private static Columns asked(
      Table table,
      Header header,
      List<Integer> numeric,
      Map<Topic, Integer> answers,
      int time,
      int labelledPlace) {
    List<Option> heights = new ArrayList<>();
    for (int column : numeric) {
      String example = column == table.clock() ? "0" : Strings.excerpt(example(table, column));
      heights.add(
          new Option(
              column, Message.of("import.option.column", name(table, header, column), example)));
    }
    List<Option> likely = new ArrayList<>(heights);
    likely.removeIf(option -> option.answer() == time && heights.size() > 2);
    int height =
        Ambiguity.ask(answers, Topic.HEIGHT_COLUMN, Message.of("import.ask.height"), likely);
    if (labelledPlace >= 0 && labelledPlace != height && !answers.containsKey(Topic.PLACE_COLUMN)) {
      return new Columns(labelledPlace, height);
    }
    List<Option> places = new ArrayList<>();
    for (Option option : heights) {
      if (option.answer() != height) {
        places.add(option);
      }
    }
    places.add(new Option(-1, Message.of("import.option.even")));
    return new Columns(
        Ambiguity.ask(answers, Topic.PLACE_COLUMN, Message.of("import.ask.place"), places), height);
  }

  /** A column's number for people, with any label. */
  static String name(Table table, Header header, int column) {
    String label =
        (Strings.excerpt(header.group(column))
                + " "
                + Strings.excerpt(label(table, header, column)))
            .trim();
    return (column + 1) + (label.isEmpty() ? "" : " “" + label + "”");
  }

  /** Empty unless the header lines up with the rows. */
  static String label(Table table, Header header, int column) {
    boolean none = column < 0 || header.labels().size() < table.width();
    return none ? "" : header.label(column);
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
