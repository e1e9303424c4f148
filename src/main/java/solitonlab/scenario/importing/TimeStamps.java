package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Elementary;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/** Turns a column of dates or clock times into seconds from the earliest. */
final class TimeStamps {
  private static final int SAMPLED_ROWS = 50;

  /** The date, the time and "pm" may each have a cell. */
  private static final int MOST_CELLS = 3;

  private static final int HOUR = 3600;
  private static final int MINUTE = 60;

  /** A moment, in the cells from one column to another of the row with this index. */
  private record Stamp(Moment moment, int index, int from, int to, Row row) {
    String text() {
      return Strings.excerpt(String.join(" ", row.cells().subList(from, to + 1)));
    }
  }

  private TimeStamps() {}

  /** The column in which most rows of numbers end a stamp, or -1. */
  static int column(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int sampled = 0;
    for (int i = 0; i < rows.size(); i += 1 + rows.size() / SAMPLED_ROWS) {
      if (rows.get(i).shape() != 0) {
        sampled++;
        Stamp stamp = stampIn(rows, i);
        counts.merge(stamp == null ? -1 : stamp.to(), 1, Integer::sum);
      }
    }
    for (Map.Entry<Integer, Integer> count : counts.entrySet()) {
      if (2 * count.getValue() > sampled) {
        return count.getKey();
      }
    }
    return -1;
  }

  /** The rows with seconds in that column, and nothing in a stamp's other cells. */
  static List<Row> inSeconds(
      List<Row> rows, int column, Map<Topic, Integer> answers, List<Message> notes) {
    List<Stamp> stamps = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Stamp stamp = stampIn(rows, i);
      // A date above the first row of numbers is a title.
      if (stamp != null
          && stamp.to() == column
          && (stamp.row().shape() != 0 || !stamps.isEmpty())) {
        stamps.add(stamp);
      }
    }
    double[] seconds = seconds(stamps, isMonthFirst(stamps, answers), clockUnit(stamps, answers));
    int earliest = 0;
    for (int i = 0; i < seconds.length; i++) {
      earliest = seconds[i] < seconds[earliest] && stamps.get(i).row().shape() != 0 ? i : earliest;
    }
    notes.add(Message.of("import.note.clock", stamps.get(earliest).text()));
    List<Row> timed = new ArrayList<>(rows);
    for (int i = 0; i < seconds.length; i++) {
      Stamp stamp = stamps.get(i);
      List<String> cells = new ArrayList<>(stamp.row().cells());
      for (int cell = stamp.from(); cell < column; cell++) {
        cells.set(cell, "");
      }
      // Written as microseconds, the number reads the same under either decimal mark.
      cells.set(column, (long) Elementary.round(1e6 * (seconds[i] - seconds[earliest])) + "e-6");
      timed.set(stamp.index(), Row.of(stamp.row().line(), cells));
    }
    return timed;
  }

  private static double[] seconds(List<Stamp> stamps, boolean monthFirst, int unit) {
    double[] seconds = new double[stamps.size()];
    Moment first = stamps.get(0).moment();
    int firstDay = first.days(monthFirst && first.swappable());
    double round = unit == HOUR ? Moment.SECONDS_IN_DAY : HOUR;
    for (int i = 0; i < seconds.length; i++) {
      Moment moment = stamps.get(i).moment();
      seconds[i] = moment.seconds(unit);
      if (!moment.date().isEmpty()) {
        int days = moment.days(monthFirst && moment.swappable()) - firstDay;
        seconds[i] += (double) days * Moment.SECONDS_IN_DAY;
      } else if (i > 0) {
        // A clock that seems to leap has passed midnight.
        seconds[i] += round * Elementary.round((seconds[i - 1] - seconds[i]) / round);
      }
    }
    return seconds;
  }

  /** A number above 12 is a day. Within one day, the order makes no difference. */
  private static boolean isMonthFirst(List<Stamp> stamps, Map<Topic, Integer> answers) {
    Stamp doubtful = null;
    for (Stamp stamp : stamps) {
      List<Integer> date = stamp.moment().date();
      if (stamp.moment().swappable()) {
        if (date.get(1) > 12 || date.get(2) > 12) {
          return date.get(1) > 12;
        }
        doubtful = date.equals(stamps.get(0).moment().date()) ? doubtful : stamp;
      }
    }
    if (doubtful == null) {
      return false;
    }
    List<Option> options =
        List.of(
            new Option(1, Message.of("import.option.dayFirst")),
            new Option(0, Message.of("import.option.monthFirst")));
    Message wording = Message.of("import.ask.date", doubtful.row().number(), doubtful.text());
    return Ambiguity.ask(answers, Topic.DATE_ORDER, wording, options) == 0;
  }

  /** What a clock's first number counts. Only seconds have decimals. */
  private static int clockUnit(List<Stamp> stamps, Map<Topic, Integer> answers) {
    for (Stamp stamp : stamps) {
      Moment moment = stamp.moment();
      if (moment.clock().size() != 2 || !moment.date().isEmpty() || moment.offset() != 0) {
        return HOUR;
      } else if (moment.clock().get(1) % 1 != 0) {
        return MINUTE;
      }
    }
    List<Option> options =
        List.of(
            new Option(HOUR, Message.of("import.option.hours")),
            new Option(MINUTE, Message.of("import.option.minutes")));
    Stamp last = stamps.get(stamps.size() - 1);
    Message wording = Message.of("import.ask.clock", last.row().number(), last.text());
    return Ambiguity.ask(answers, Topic.CLOCK_UNIT, wording, options);
  }

  /** The first stamp of a row, with as many cells as belong to it. */
  private static @Nullable Stamp stampIn(List<Row> rows, int index) {
    Row row = rows.get(index);
    int width = row.line().comment() ? 0 : Math.min(row.cells().size(), Row.MOST_COLUMNS);
    Stamp stamp = null;
    for (int from = 0; from < width && stamp == null; from++) {
      for (int to = from; to < Math.min(width, from + MOST_CELLS); to++) {
        Moment moment =
            row.hasNumberIn(to) || row.cell(to).isEmpty()
                ? null
                : Moment.parse(String.join(" ", row.cells().subList(from, to + 1)));
        if (moment == null) {
          break;
        }
        stamp = new Stamp(moment, index, from, to, row);
      }
    }
    return stamp;
  }
}
