package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Strings;

/** The units of length and time that a label may name, in English or Spanish. */
enum LabelUnit {
  METRE(1, false, "m meter meters metre metres metro metros"),
  CENTIMETRE(0.01, false, "cm centimeter centimeters centimetre centimetres centímetros"),
  MILLIMETRE(0.001, false, "mm millimeter millimeters millimetre millimetres milímetros"),
  KILOMETRE(1000, false, "km kilometer kilometers kilometre kilometres kilómetros"),
  FOOT(0.3048, false, "ft foot feet ftus pies"),
  INCH(0.0254, false, "in inch inches pulgadas"),
  YARD(0.9144, false, "yd yard yards"),
  FATHOM(1.8288, false, "fm fathom fathoms brazas"),
  NAUTICAL_MILE(1852, false, "nmi nautical"),
  MILE(1609.344, false, "mi mile miles"),
  SECOND(1, true, "s sec secs second seconds seg segundos"),
  MILLISECOND(0.001, true, "ms msec millisecond milliseconds milisegundos"),
  MINUTE(60, true, "min mins minute minutes minutos"),
  HOUR(3600, true, "h hr hrs hour hours hora horas"),
  DAY(86_400, true, "d day days días");

  static final List<LabelUnit> USUAL_LENGTHS =
      List.of(METRE, CENTIMETRE, MILLIMETRE, KILOMETRE, FOOT, INCH);
  static final List<LabelUnit> USUAL_TIMES = List.of(SECOND, MILLISECOND, MINUTE, HOUR, DAY);

  /** In metres or seconds. */
  final double size;

  final boolean ofTime;
  private final String spellings;

  LabelUnit(double size, boolean ofTime, String spellings) {
    this.size = size;
    this.ofTime = ofTime;
    this.spellings = " " + spellings + " ";
  }

  String symbol() {
    return spellings.substring(1, spellings.indexOf(' ', 1));
  }

  static @Nullable LabelUnit spelt(String word) {
    for (LabelUnit unit : values()) {
      if (unit.spellings.contains(" " + word + " ")) {
        return unit;
      }
    }
    return null;
  }

  /** As in "x (cm)", "z [ft NAVD88]", "x/cm", "x_cm" or "depth in feet". Brackets come first. */
  static @Nullable LabelUnit of(String label, boolean ofTime) {
    List<String> inside = words(bracketed(label));
    List<String> all = new ArrayList<>(inside);
    all.addAll(words(label));
    for (int i = 0; i < all.size(); i++) {
      LabelUnit unit = spelt(all.get(i));
      // "eta_in" is the height at an inlet, and "level at 200 cm" says where the gauge stood.
      boolean isWord = all.get(i).equals("in") && (i > 0 || inside.size() != 1);
      boolean counted = i > 0 && i != inside.size() && Strings.isDigit(all.get(i - 1).charAt(0));
      if (unit != null && unit.ofTime == ofTime && !isWord && !counted) {
        return unit;
      }
    }
    return null;
  }

  /** Whether a text has the name of a unit other than the metre or the second. */
  static boolean isOtherIn(String text, boolean ofTime) {
    for (String word : words(text)) {
      LabelUnit unit = word.equals("in") || word.length() == 1 ? null : spelt(word);
      if (unit != null && unit.ofTime == ofTime && unit.size != 1) {
        return true;
      }
    }
    return false;
  }

  /** From the last opening bracket on, or empty. */
  static String bracketed(String label) {
    int open = Math.max(label.lastIndexOf('('), label.lastIndexOf('['));
    return open < 0 ? "" : label.substring(open);
  }

  /** The runs of letters and digits, in lower case. */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || !Character.isLetterOrDigit(text.charAt(end))) {
        if (end > start) {
          words.add(Strings.lowerCase(text.substring(start, end)));
        }
        start = end + 1;
      }
    }
    return words;
  }
}
