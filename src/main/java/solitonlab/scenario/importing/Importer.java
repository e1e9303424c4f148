package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/**
 * Reads a profile from a table as people save or paste it: bytes, text, lines, cells, numbers. The
 * outcome is a reading, a thrown {@link Ambiguity}, or an {@link InputException} with the cause.
 */
public final class Importer {
  public static final int MOST_BYTES = 10 * 1024 * 1024;
  static final String KEY = "data";

  private static final double LARGEST_VALUE = 1e100;

  private record Point(double x, double u, Row row) {}

  private final Table table;
  private final Header header;
  private final Map<Topic, Integer> answers;
  private final Columns columns;
  private final char decimalMark;
  private final double scale;
  private final int secondColumn;
  private final List<Message> notes = new ArrayList<>();
  private final List<Point> sound = new ArrayList<>();
  private @Nullable Message firstFault;
  private int rowsRead;

  /** Every number is multiplied by the scale. */
  Importer(Table table, Map<Topic, Integer> answers, double scale, boolean twoFields) {
    this.table = table;
    this.answers = answers;
    this.scale = scale;
    header = Header.of(table);
    boolean labelsMissing = header.namesBoth() && header.labels().size() < table.width();
    if (labelsMissing && table.separator() == Separator.COMMA) {
      throw refusal("import.error.commas", table.body().get(0).number(), "" + header.line());
    }
    columns = Columns.of(table, header, answers);
    secondColumn = columns.second(table, header, answers, twoFields);
    decimalMark = Notation.decimalMark(table, columns, answers);
  }

  static void checkSize(int bytes) {
    if (bytes > MOST_BYTES) {
      throw refusal("import.error.size");
    }
  }

  public static String decode(byte[] file) {
    checkSize(file.length);
    return Decoder.text(file);
  }

  /** Reads a table at once, given the answers to the questions that earlier calls have thrown. */
  public static ImportedProfile read(String text, Map<Topic, Integer> answers) {
    Reading reading = new Reading(text, answers, false);
    ImportedProfile profile = reading.advance();
    while (profile == null) {
      profile = reading.advance();
    }
    return profile;
  }

  /** Reads so many more rows, and says whether any are left. */
  boolean readRows(int count) {
    for (int end = Math.min(table.body().size(), rowsRead + count); rowsRead < end; rowsRead++) {
      Row row = table.body().get(rowsRead);
      double x = columns.place() < 0 ? sound.size() : value(row, columns.place());
      Point point = new Point(x, value(row, columns.height()), row);
      Message fault = fault(point);
      if (fault == null) {
        sound.add(point);
      } else if (firstFault == null) {
        firstFault = fault;
      }
    }
    return rowsRead < table.body().size();
  }

  double progress() {
    return (double) rowsRead / table.body().size();
  }

  /** Once all the rows are read. */
  ImportedProfile profile() {
    describe();
    askToSkip();
    List<Point> points = withoutRepeats(sound);
    if (points.size() < 2) {
      throw refusal("import.error.few");
    }
    double[] x = new double[points.size()];
    double[] u = new double[points.size()];
    for (int i = 0; i < u.length; i++) {
      x[i] = points.get(i).x();
      u[i] = points.get(i).u();
    }
    Labels labels =
        new Labels(label(columns.place()), label(columns.height()), label(secondColumn));
    ImportedProfile profile =
        new ImportedProfile(
            columns.place() < 0 ? null : x, u, secondField(points), columns, labels, notes);
    if (answers.getOrDefault(Topic.SMOOTHING, 0) == 1 && u.length >= Smoothing.FEWEST_POINTS) {
      return Smoothing.applied(profile, x);
    }
    Message advice = Smoothing.advice(x, u);
    notes.addAll(advice == null ? List.of() : List.of(advice));
    return profile;
  }

  private String label(int column) {
    return Columns.label(table, header, column);
  }

  private double @Nullable [] secondField(List<Point> points) {
    if (secondColumn < 0) {
      return null;
    }
    double[] v = new double[points.size()];
    for (int i = 0; i < v.length; i++) {
      v[i] = value(points.get(i).row(), secondColumn);
    }
    return Interval.spanning(v).magnitude() <= LARGEST_VALUE ? v : null;
  }

  private void describe() {
    String height = Columns.name(table, header, columns.height());
    notes.add(
        columns.place() < 0
            ? Message.of("import.note.heights", height)
            : Message.of(
                "import.note.columns", Columns.name(table, header, columns.place()), height));
    if (scale != 1) {
      notes.add(Message.of("import.note.factor", Numbers.shortest(scale)));
    }
    if (table.turned()) {
      notes.add(Message.of("import.note.turned"));
    }
    if (decimalMark == ',') {
      notes.add(Message.of("import.note.decimalComma"));
    }
    List<Row> titles = Table.withoutComments(table.above());
    titles.removeIf(row -> List.of(header.line(), header.lastLine()).contains(row.line().number()));
    noteText(titles);
    noteText(table.below());
    List<Row> body = table.body();
    int top =
        titles.isEmpty() && header.line() > 0 ? header.lastLine() + 1 : body.get(0).line().number();
    int gaps = body.get(body.size() - 1).line().number() - top + 1 - body.size();
    if (columns.place() < 0 && gaps > 0) {
      notes.add(Message.of("import.note.gaps", "" + gaps));
    }
  }

  private void noteText(List<Row> rows) {
    if (!rows.isEmpty()) {
      Row first = rows.get(0);
      String id = rows.size() == 1 ? "import.note.line" : "import.note.lines";
      notes.add(Message.of(id, "" + rows.size(), first.number(), Strings.excerpt(first.text())));
    }
  }

  private void askToSkip() {
    if (firstFault != null) {
      int damaged = table.body().size() - sound.size();
      if (sound.size() < 2) {
        throw new InputException(KEY, firstFault);
      }
      Message offer =
          Message.of(damaged == 1 ? "import.option.skipOne" : "import.option.skip", "" + damaged);
      Ambiguity.ask(answers, Topic.DAMAGED_LINES, firstFault, List.of(new Option(1, offer)));
      notes.add(Message.of("import.note.skipped", "" + damaged));
    }
  }

  private @Nullable Message fault(Point point) {
    Row row = point.row();
    for (int column : columns.used()) {
      String cell = row.cell(column);
      double value = column == columns.place() ? point.x() : point.u();
      if (cell.isEmpty()) {
        return Message.of("import.fault.empty", row.number(), "" + (column + 1));
      } else if (Double.isNaN(value)) {
        String id = Numeral.isNumber(cell) ? "import.fault.mark" : "import.fault.notNumber";
        return Message.of(id, row.number(), Strings.excerpt(cell));
      } else if (Math.abs(value) > LARGEST_VALUE) {
        return Message.of("import.fault.large", row.number(), Strings.excerpt(cell));
      }
    }
    // A cell too many, or between spaces one too few, has shifted the others.
    int width = Math.max(table.width(), header.labels().size());
    boolean shifted = table.separator() == Separator.SPACES && row.cells().size() < table.width();
    for (int column = width; column < row.cells().size(); column++) {
      shifted |= Numeral.isMeantAsNumber(row.cell(column));
    }
    return shifted
        ? Message.of("import.fault.cells", row.number(), "" + row.cells().size(), "" + width)
        : null;
  }

  private double value(Row row, int column) {
    double value = Numeral.value(row.cell(column), decimalMark);
    // The product is rounded, so that 0.9 times 1e-3 is the 0.0009 that was meant.
    return scale == 1 || !Double.isFinite(value * scale)
        ? value * scale
        : Numbers.parse(Numbers.significant(value * scale, 15));
  }

  /** Sorts by x, and makes one point of those at the same place. */
  private List<Point> withoutRepeats(List<Point> points) {
    points.sort((a, b) -> a.x() < b.x() ? -1 : a.x() > b.x() ? 1 : 0);
    List<Point> distinct = new ArrayList<>();
    int start = 0;
    while (start < points.size()) {
      Point first = points.get(start);
      double excess = 0;
      int end = start + 1;
      for (; end < points.size() && points.get(end).x() == first.x(); end++) {
        if (points.get(end).u() != first.u()) {
          askToAverage(first.row(), points.get(end).row());
          excess += points.get(end).u() - first.u();
        }
      }
      distinct.add(
          excess == 0
              ? first
              : new Point(first.x(), first.u() + excess / (end - start), first.row()));
      start = end;
    }
    if (distinct.size() < points.size()) {
      notes.add(Message.of("import.note.repeats", "" + (points.size() - distinct.size())));
    }
    return distinct;
  }

  private void askToAverage(Row one, Row other) {
    String place = Strings.excerpt(one.cell(columns.place()));
    if (header.hasSecondAxis() && columns.place() == header.place()) {
      throw refusal("import.error.secondAxis", one.number(), other.number(), place);
    }
    Message wording = Message.of("import.ask.repeats", one.number(), other.number(), place);
    Option offer = new Option(1, Message.of("import.option.average"));
    Ambiguity.ask(answers, Topic.REPEATED_PLACES, wording, List.of(offer));
  }

  static InputException refusal(String id, String... arguments) {
    return new InputException(KEY, Message.of(id, arguments));
  }
}
