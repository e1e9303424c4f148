package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** Converts the columns whose labels name another unit to metres and seconds. */
public final class SiUnits {
  /** One of it is so many of the SI unit. */
  private record Unit(String name, double size, String si) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit("mm", 0.001, "m"),
          new Unit("cm", 0.01, "m"),
          new Unit("km", 1000, "m"),
          new Unit("in", 0.0254, "m"),
          new Unit("ft", 0.3048, "m"),
          new Unit("ms", 0.001, "s"),
          new Unit("min", 60, "s"),
          new Unit("mm/s", 0.001, "m/s"),
          new Unit("cm/s", 0.01, "m/s"),
          new Unit("ft/s", 0.3048, "m/s"));

  private SiUnits() {}

  /** The profile in SI units, with a note for each column that was converted. */
  public static ImportedProfile applied(ImportedProfile profile) {
    List<Message> notes = new ArrayList<>(profile.notes());
    Labels labels = profile.labels();
    double[] x = profile.x();
    double[] v = profile.v();
    return new ImportedProfile(
        x == null ? null : converted(x, labels.place(), notes),
        converted(profile.u(), labels.height(), notes),
        v == null ? null : converted(v, labels.second(), notes),
        profile.columns(),
        labels,
        notes);
  }

  static boolean isUnit(String text) {
    for (Unit unit : UNITS) {
      if (text.equals(unit.name()) || text.equals(unit.si())) {
        return true;
      }
    }
    return false;
  }

  private static double[] converted(double[] column, String label, List<Message> notes) {
    Unit unit = unitOf(label);
    if (unit == null) {
      return column;
    }
    notes.add(Message.of("import.note.unit", label, unit.si(), Numbers.shortest(unit.size())));
    // 35 / 100 is the 0.35 that was meant, and 35 × 0.01 is not.
    double divisor = 1 / unit.size();
    boolean whole = divisor == Math.floor(divisor);
    double[] result = new double[column.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = whole ? column[i] / divisor : column[i] * unit.size();
    }
    return result;
  }

  /** The unit that ends a label: "x (cm)", "x [cm]", "x/cm", "x_cm" or "x in cm". */
  private static @Nullable Unit unitOf(String label) {
    String text = Strings.lowerCase(label).trim();
    boolean bracketed = text.endsWith(")") || text.endsWith("]");
    text = bracketed ? text.substring(0, text.length() - 1).trim() : text;
    for (Unit unit : UNITS) {
      int before = text.length() - unit.name().length() - 1;
      // Without brackets, "eta_in" is rather the height at an inlet.
      boolean isWord = unit.name().equals("in") && !bracketed;
      if (text.endsWith(unit.name())
          && before >= 0
          && "([/_ ".indexOf(text.charAt(before)) >= 0
          && !isWord
          && unit.si().equals("s") == Header.isTime(label)) {
        return unit;
      }
    }
    return null;
  }
}
