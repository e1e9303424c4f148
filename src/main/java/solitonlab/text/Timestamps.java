package solitonlab.text;

import java.util.List;

/** Moments in UTC, such as 2026-03-01T09:30:00.000Z. As texts they sort by time. */
public final class Timestamps {
  private static final String FORM = "0000-00-00T00:00:00.000Z";
  private static final long DAY = 86_400_000;
  private static long latest;

  private Timestamps() {}

  /** Later at every call, even where the browser's clock is coarse. */
  public static synchronized String now() {
    latest = Math.max(latest + 1, System.currentTimeMillis());
    return of(latest);
  }

  /** From the milliseconds since the start of 1970. */
  static String of(long milliseconds) {
    int day = (int) (milliseconds / DAY);
    int year = 1970;
    int month = 1;
    while (day >= daysIn(year, month)) {
      day -= daysIn(year, month);
      year += month / 12;
      month = month % 12 + 1;
    }
    int time = (int) (milliseconds % DAY);
    String date = String.join("-", padded(year, 4), padded(month, 2), padded(day + 1, 2));
    String clock =
        String.join(
            ":",
            padded(time / 3_600_000, 2),
            padded(time / 60_000 % 60, 2),
            padded(time / 1000 % 60, 2));
    return date + "T" + clock + "." + padded(time % 1000, 3) + "Z";
  }

  public static boolean isOne(String text) {
    boolean fits = text.length() == FORM.length();
    for (int i = 0; fits && i < FORM.length(); i++) {
      fits = (Strings.isDigit(text.charAt(i)) ? '0' : text.charAt(i)) == FORM.charAt(i);
    }
    return fits;
  }

  private static int daysIn(int year, int month) {
    if (month == 2) {
      return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    }
    return List.of(4, 6, 9, 11).contains(month) ? 30 : 31;
  }

  private static String padded(int number, int digits) {
    String text = Integer.toString(number);
    return "0".repeat(digits - text.length()) + text;
  }
}
