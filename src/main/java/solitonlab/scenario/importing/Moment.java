package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Strings;

/**
 * A date, a time of day, or both, as written.
 *
 * @param date empty, or the year, the month and the day
 * @param swappable whether the year came last, so that the month and the day may be the other way
 * @param clock empty, or two or three numbers from the hours or the minutes down
 * @param offset the seconds to add for "pm" or a time zone
 */
record Moment(List<Integer> date, boolean swappable, List<Double> clock, double offset) {
  static final int SECONDS_IN_DAY = 86_400;

  private static final List<String> MONTHS =
      Strings.split("jan feb mar apr may jun jul aug sep oct nov dec", ' ');

  /** Reads "2021-03-04T10:00:00Z", "4/3/21 2:05 pm", "04-Mar-2021", "14:05:00.5" and the like. */
  static @Nullable Moment parse(String cell) {
    String text = Strings.lowerCase(cell);
    int from = text.contains(":") ? text.indexOf(':') : text.length();
    int to = from;
    while (to < text.length() && from > 0 && Strings.isDigit(text.charAt(from - 1))) {
      from--;
    }
    while (to < text.length() && "0123456789:.,".indexOf(text.charAt(to)) >= 0) {
      to++;
    }
    List<Double> clock = clock(text.substring(from, to));
    List<String> words =
        LabelUnit.words(text.substring(0, text.startsWith("t", from - 1) ? from - 1 : from));
    List<Integer> date = date(words);
    double offset = offset(text.substring(to).trim(), clock);
    boolean sound =
        words.isEmpty() == date.isEmpty()
            && (from == to) == clock.isEmpty()
            && date.size() + clock.size() > 0
            && !Double.isNaN(offset)
            && !Numeral.isNumber(cell);
    boolean swappable =
        !date.isEmpty() && words.get(0).length() <= 2 && !Numeral.hasWord(words.get(1));
    return sound ? new Moment(date, swappable, clock, offset) : null;
  }

  private static List<Double> clock(String text) {
    List<Double> parts = new ArrayList<>();
    for (String part : Strings.split(text.replace(',', '.'), ':')) {
      double value = Numeral.value(part, '.');
      if (!(parts.isEmpty() ? value >= 0 : value < 61)) {
        return List.of();
      }
      parts.add(value);
    }
    return parts.size() <= 3 ? parts : List.of();
  }

  /** Empty unless the words are a date. One that is swappable is given as if the day came first. */
  private static List<Integer> date(List<String> words) {
    if (words.size() != 3) {
      return List.of();
    }
    boolean yearFirst = words.get(0).length() == 4 && whole(words.get(0)) > 0;
    boolean nameFirst = !yearFirst && Numeral.hasWord(words.get(0));
    int year = whole(words.get(yearFirst ? 0 : 2));
    String name = words.get(nameFirst ? 0 : 1);
    int month = Numeral.hasWord(name) ? MONTHS.indexOf(name.substring(0, 3)) + 1 : whole(name);
    int day = whole(words.get(yearFirst ? 2 : nameFirst ? 1 : 0));
    boolean possible =
        Math.min(month, day) >= 1 && Math.min(month, day) <= 12 && Math.max(month, day) <= 31;
    return possible && year >= 0 ? List.of(year < 100 ? 2000 + year : year, month, day) : List.of();
  }

  /** -1 for anything but up to four digits. */
  private static int whole(String word) {
    double value = word.length() <= 4 ? Numeral.value(word, '.') : Double.NaN;
    return value <= 9999 ? (int) value : -1;
  }

  /** NaN for a suffix that is not known. */
  private static double offset(String suffix, List<Double> clock) {
    if (List.of("", "z", "utc", "gmt").contains(suffix)) {
      return 0;
    }
    if (!clock.isEmpty() && (suffix.equals("am") || suffix.equals("pm"))) {
      return ((suffix.equals("pm") ? 12 : 0) - (clock.get(0) == 12 ? 12 : 0)) * 3600.0;
    }
    int zone = suffix.length() < 5 ? -1 : whole(suffix.substring(1).replace(":", ""));
    int seconds = zone / 100 * 3600 + zone % 100 * 60;
    return zone < 0
        ? Double.NaN
        : suffix.startsWith("+") ? -seconds : suffix.startsWith("-") ? seconds : Double.NaN;
  }

  /** The days since a fixed day long ago, by the Gregorian calendar. */
  int days(boolean swapped) {
    if (date.isEmpty()) {
      return 0;
    }
    int month = date.get(swapped ? 2 : 1);
    // With March as the first month, the leap day comes last.
    int year = date.get(0) - (month < 3 ? 1 : 0);
    int sinceMarch = (153 * ((month + 9) % 12) + 2) / 5;
    return 365 * year + year / 4 - year / 100 + year / 400 + sinceMarch + date.get(swapped ? 1 : 2);
  }

  /** Since midnight, if the clock's first number counts so many seconds. */
  double seconds(int unit) {
    double seconds = offset;
    double size = unit;
    for (double part : clock) {
      seconds += part * size;
      size /= 60;
    }
    return seconds;
  }
}
