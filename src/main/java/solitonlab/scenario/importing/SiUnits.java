package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** Converts a profile to metres and seconds by its labels, and asks where they leave a doubt. */
final class SiUnits {
  /** No bed rises by so many times its length. */
  private static final double STEEPEST = 5;

  private static final List<Integer> LATITUDES = List.of(0, 20, 30, 40, 50, 60);

  private final Labels labels;
  private final Map<Topic, Integer> answers;
  private final List<Row> titles;
  private final List<Message> notes;

  private SiUnits(ImportedProfile profile, List<Row> titles, Map<Topic, Integer> answers) {
    this.answers = answers;
    this.titles = titles;
    labels = profile.labels();
    notes = new ArrayList<>(profile.notes());
  }

  /** With a note for each column that was converted. The titles are the text above the header. */
  static ImportedProfile applied(
      ImportedProfile profile, List<Row> titles, Map<Topic, Integer> answers) {
    SiUnits units = new SiUnits(profile, titles, answers);
    double[] u = units.heights(profile.u());
    double[] x = profile.x();
    double[] v = profile.v();
    return new ImportedProfile(
        x == null ? null : units.places(x, Interval.spanning(u).length()),
        u,
        v == null ? null : units.velocities(v),
        profile.columns(),
        profile.labels(),
        units.notes);
  }

  private double[] heights(double[] u) {
    LabelUnit unit = LabelUnit.of(labels.height(), false);
    if (unit == null) {
      String clue = clue(labels.height(), labels.place(), false);
      unit = asked(Topic.HEIGHT_UNIT, question("import.ask.heightUnit", clue), false);
    }
    return converted(
        u,
        unit.size,
        Message.of("import.note.heightUnit", unit.symbol(), Numbers.shortest(unit.size)));
  }

  private double[] places(double[] x, double rise) {
    String label = labels.place();
    if (Header.isAngle(label)) {
      int metres = degreeLength(label);
      return converted(x, metres, Message.of("import.note.degrees", "" + metres));
    }
    boolean overTime = labels.isOverTime();
    LabelUnit unit = LabelUnit.of(label, overTime);
    if (unit == null) {
      String clue = clue(label, overTime ? "" : labels.height(), overTime);
      Message doubt = question(overTime ? "import.ask.timeUnit" : "import.ask.placeUnit", clue);
      double length = Interval.spanning(x).length();
      if (doubt == null && !overTime && rise > STEEPEST * length) {
        doubt =
            Message.of(
                "import.ask.steep", Numbers.significant(rise, 3), Numbers.significant(length, 3));
      }
      unit = asked(Topic.PLACE_UNIT, doubt, overTime);
    }
    String id = overTime ? "import.note.timeUnit" : "import.note.placeUnit";
    return converted(x, unit.size, Message.of(id, unit.symbol(), Numbers.shortest(unit.size)));
  }

  private double[] velocities(double[] v) {
    LabelUnit unit = LabelUnit.of(labels.second(), false);
    return unit == null
        ? v
        : converted(
            v,
            unit.size,
            Message.of("import.note.velocityUnit", unit.symbol(), Numbers.shortest(unit.size)));
  }

  /** The text that makes metres or seconds doubtful for a label that names no unit; or empty. */
  private String clue(String label, String otherLabel, boolean ofTime) {
    List<String> bracketed = LabelUnit.words(LabelUnit.bracketed(label));
    boolean unknown = !bracketed.isEmpty() && !List.of("x", "t").contains(bracketed.get(0));
    // A date that is one number counts days in a spreadsheet, and seconds or less elsewhere.
    if (unknown
        || (ofTime && Header.has(label, Header.DATE_WORDS))
        || LabelUnit.isOtherIn(label, ofTime)) {
      return label;
    }
    // If the other column is in feet or centimetres, this one may be too. Kilometres are no clue.
    LabelUnit other = LabelUnit.of(otherLabel, false);
    if (other != null && other.size < 1) {
      return otherLabel;
    }
    for (Row title : titles) {
      if (LabelUnit.isOtherIn(title.text(), ofTime)) {
        return title.text();
      }
    }
    return "";
  }

  private static @Nullable Message question(String id, String clue) {
    return clue.isEmpty() ? null : Message.of(id, Strings.excerpt(clue));
  }

  /** Metres or seconds, if there is no doubt. */
  private LabelUnit asked(Topic topic, @Nullable Message doubt, boolean ofTime) {
    if (doubt == null) {
      return ofTime ? LabelUnit.SECOND : LabelUnit.METRE;
    }
    List<LabelUnit> offered = ofTime ? LabelUnit.USUAL_TIMES : LabelUnit.USUAL_LENGTHS;
    List<Option> options = new ArrayList<>();
    for (LabelUnit unit : offered) {
      options.add(new Option(options.size(), Message.of("import.option.unit", unit.symbol())));
    }
    return offered.get(Ambiguity.ask(answers, topic, doubt, options));
  }

  private int degreeLength(String label) {
    List<Option> options = new ArrayList<>();
    if (!Header.isLongitude(label)) {
      options.add(new Option(SurveyLine.METRES_IN_DEGREE, Message.of("import.option.meridian")));
    }
    for (int latitude : Header.isLatitude(label) ? List.<Integer>of() : LATITUDES) {
      double metres = SurveyLine.METRES_IN_DEGREE * Math.cos(Math.toRadians(latitude));
      options.add(
          new Option(
              (int) Elementary.round(metres), Message.of("import.option.parallel", "" + latitude)));
    }
    Message wording = Message.of("import.ask.degrees", Strings.excerpt(label));
    return Ambiguity.ask(answers, Topic.DEGREE_LENGTH, wording, options);
  }

  private double[] converted(double[] column, double size, Message note) {
    if (size == 1) {
      return column;
    }
    notes.add(note);
    // 35 / 100 is the 0.35 that was meant, and 35 × 0.01 is not.
    double divisor = 1 / size;
    boolean whole = divisor == Math.floor(divisor);
    double[] result = new double[column.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = whole ? column[i] / divisor : column[i] * size;
    }
    return result;
  }
}
