package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Polyline;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/**
 * Reads a profile from a table as people save or paste it: bytes, text, lines, cells, numbers. The
 * outcome is a profile, a thrown {@link Ambiguity}, or an {@link InputException} with the cause.
 */
public final class Importer {
  public static final int MOST_BYTES = 10 * 1024 * 1024;
  static final String KEY = "data";

  private static final double LARGEST_VALUE = 1e100;

  private final Table table;
  private final Header header;
  private final Map<Topic, Integer> answers;
  private final Columns columns;
  private final char decimalMark;
  private final double scale;
  private final int secondColumn;
  private final boolean realWater;

  /** The second of two coordinates on a map, or -1. */
  private final int northColumn;

  private final List<Message> notes;
  private final List<Sample> sound = new ArrayList<>();
  private @Nullable Message firstFault;
  private int rowsRead;

  /** Every number is multiplied by the scale. The notes tell what was done to the table. */
  Importer(
      Table table,
      Map<Topic, Integer> answers,
      double scale,
      Purpose purpose,
      List<Message> notes) {
    this.notes = notes;
    this.table = table;
    this.answers = answers;
    this.scale = scale;
    header = Header.of(table);
    boolean labelsMissing = header.namesBoth() && header.labels().size() < table.width();
    if (labelsMissing && table.separator() == Separator.COMMA) {
      throw refusal("import.error.commas", table.body().get(0).number(), "" + header.line());
    }
    columns = Columns.of(table, header, answers, purpose);
    secondColumn = columns.second(table, header, answers, purpose);
    realWater = purpose == Purpose.REAL_WATER;
    boolean onMap =
        realWater && header.isEast(columns.place()) && header.north() != columns.height();
    northColumn = onMap ? header.north() : -1;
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
    return read(text, answers, Purpose.WAVE);
  }

  public static ImportedProfile read(String text, Map<Topic, Integer> answers, Purpose purpose) {
    Reading reading = new Reading(text, answers, purpose);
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
      Sample point = new Sample(x, value(row, columns.height()), row);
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

  /** The result, once all the rows are read. */
  ImportedProfile profile() {
    describe();
    askToSkip();
    List<Sample> samples = realWater ? MissingValues.without(sound, answers, notes) : sound;
    String placeLabel =
        columns.place() >= 0 && columns.place() == table.clock() ? "t (s)" : label(columns.place());
    boolean degrees = Header.isAngle(label(northColumn));
    if (northColumn >= 0 && (degrees || SurveyLine.isAslant(samples, this::north))) {
      samples = SurveyLine.along(samples, this::north, degrees);
      placeLabel = degrees ? "x (m)" : placeLabel;
      notes.add(Message.of("import.note.track", Columns.name(table, header, northColumn)));
    }
    Labels labels = new Labels(placeLabel, label(columns.height()), label(secondColumn));
    ImportedProfile profile = through(withoutRepeats(samples, labels), labels);
    return smoothed(realWater ? SiUnits.applied(profile, titles(), answers) : profile);
  }

  private List<Sample> withoutRepeats(List<Sample> samples, Labels labels) {
    boolean manyProfiles =
        header.hasSecondAxis()
            && columns.place() == header.place()
            && (northColumn < 0 || header.time() >= 0);
    List<Sample> merged =
        new Repeats(answers, manyProfiles, realWater && !labels.isOverTime()).merged(samples);
    if (merged.get(0).x() == merged.get(merged.size() - 1).x()) {
      throw refusal("import.error.few");
    }
    if (merged.size() < samples.size()) {
      notes.add(Message.of("import.note.repeats", "" + (samples.size() - merged.size())));
    }
    return merged;
  }

  private ImportedProfile through(List<Sample> samples, Labels labels) {
    double[] x = new double[samples.size()];
    double[] u = new double[samples.size()];
    for (int i = 0; i < u.length; i++) {
      x[i] = samples.get(i).x();
      u[i] = samples.get(i).u();
    }
    if (columns.place() >= 0) {
      return new ImportedProfile(x, u, secondField(samples), columns, labels, notes);
    }
    // Heights without places keep their spacing across one that is missing.
    double[] even = new double[sound.size()];
    Arrays.setAll(even, i -> Polyline.interpolate(x, u, i));
    return new ImportedProfile(null, even, secondField(sound), columns, labels, notes);
  }

  /**
   * The profile smoothed, if the user asked for that. Otherwise a note says where it would help.
   */
  private ImportedProfile smoothed(ImportedProfile profile) {
    if (profile.hasCliff()) {
      return profile;
    }
    double[] u = profile.u();
    double[] places = profile.x();
    double[] x = places == null ? new Interval(0, u.length).evenPlaces(u.length) : places;
    if (answers.getOrDefault(Topic.SMOOTHING, 0) == 1 && u.length >= Smoothing.FEWEST_POINTS) {
      return Smoothing.applied(profile, x);
    }
    Message advice = Smoothing.advice(x, u);
    profile.notes().addAll(advice == null ? List.of() : List.of(advice));
    return profile;
  }

  private String label(int column) {
    return Columns.label(table, header, column);
  }

  private double @Nullable [] secondField(List<Sample> points) {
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
        0,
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
    List<Row> titles = Table.withoutComments(titles());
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

  /** The text and the comments above the numbers, but for the header. */
  private List<Row> titles() {
    List<Row> titles = new ArrayList<>(table.above());
    titles.removeIf(
        row -> row.line().number() >= header.line() && row.line().number() <= header.lastLine());
    return titles;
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

  private @Nullable Message fault(Sample point) {
    Row row = point.row();
    List<Integer> used =
        northColumn < 0 ? columns.used() : List.of(columns.place(), northColumn, columns.height());
    for (int column : used) {
      String cell = row.cell(column);
      double value =
          column == northColumn ? north(row) : column == columns.place() ? point.x() : point.u();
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

  private double north(Row row) {
    return value(row, northColumn);
  }

  private double value(Row row, int column) {
    double value = Numeral.value(row.cell(column), decimalMark);
    // The product is rounded, so that 0.9 times 1e-3 is the 0.0009 that was meant.
    return scale == 1 || !Double.isFinite(value * scale)
        ? value * scale
        : Numbers.parse(Numbers.significant(value * scale, 15));
  }

  static InputException refusal(String id, String... arguments) {
    return new InputException(KEY, Message.of(id, arguments));
  }
}
