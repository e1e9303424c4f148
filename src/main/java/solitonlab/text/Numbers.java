package solitonlab.text;

/** Numbers as text, in ASCII, the same on every target and in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Text that reads back as the same number: 2, 0.25, 1.5e-7. */
  public static String shortest(double value) {
    return Double.isFinite(value) ? Decimal.of(value).general(15) : special(value);
  }

  /** Two ends that read back exactly, as a link has them: -10:2.5. */
  public static String range(double from, double to) {
    return shortest(from) + ":" + shortest(to);
  }

  /** At most so many significant digits, without trailing zeros: 2, 0.333, 1.23e-7. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? Decimal.of(value).rounded(digits).general(Math.max(digits, 7))
        : special(value);
  }

  /** Exactly so many digits after the point: 2.00, 0.33. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return special(value);
    }
    Decimal decimal = Decimal.of(value);
    return decimal.rounded(decimal.exponent + 1 + decimals).plain(decimals);
  }

  /** Exactly so many significant digits, and an exponent: 2.0e-5. */
  public static String scientific(double value, int digits) {
    return Double.isFinite(value)
        ? Decimal.of(value).rounded(digits).exponential(digits - 1)
        : special(value);
  }

  /**
   * Reads unsigned digits with an optional point and exponent, which the caller has checked. An
   * exponent of any length is safe here, while TeaVM's own reader overflows on a long one.
   */
  public static double parse(String text) {
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    String mantissa = mark < 0 ? text : text.substring(0, mark);
    int power = 0;
    for (int i = mantissa.length(); i < text.length(); i++) {
      if (Strings.isDigit(text.charAt(i))) {
        power = Math.min(100_000, 10 * power + text.charAt(i) - '0');
      }
    }
    int whole = mantissa.indexOf('.') < 0 ? mantissa.length() : mantissa.indexOf('.');
    int exponent = (text.indexOf('-') < 0 ? power : -power) + whole - 1;
    Decimal decimal = Decimal.trimmed(false, mantissa.replace(".", ""), exponent);
    if (Math.abs(decimal.exponent) > 330) {
      return decimal.exponent > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    return Double.parseDouble(decimal.exponential(Math.min(decimal.digits.length(), 19) - 1));
  }

  private static String special(double value) {
    return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
  }

  /** The number d.ddd × 10^exponent. The digits have no zero at either end; zero has none. */
  private record Decimal(boolean negative, String digits, int exponent) {
    static Decimal of(double value) {
      String text = Double.toString(Math.abs(value));
      int mark = text.indexOf('E');
      String mantissa = mark < 0 ? text : text.substring(0, mark);
      int power = mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1));
      return trimmed(value < 0, mantissa.replace(".", ""), power + mantissa.indexOf('.') - 1);
    }

    static Decimal trimmed(boolean negative, String digits, int exponent) {
      int from = 0;
      int to = digits.length();
      while (from < to && digits.charAt(from) == '0') {
        from++;
      }
      while (to > from && digits.charAt(to - 1) == '0') {
        to--;
      }
      return from == to
          ? new Decimal(false, "", 0)
          : new Decimal(negative, digits.substring(from, to), exponent - from);
    }

    /** Keeps so many digits; a half rounds away from zero. */
    Decimal rounded(int count) {
      if (count >= digits.length()) {
        return this;
      }
      char[] kept = ("0" + digits.substring(0, Math.max(count, 0))).toCharArray();
      if (digit(count) >= '5') {
        int last = kept.length - 1;
        while (kept[last] == '9') {
          kept[last--] = '0';
        }
        kept[last]++;
      }
      return trimmed(negative, new String(kept), exponent + 1);
    }

    String general(int widest) {
      return exponent < -4 || exponent >= widest
          ? exponential(digits.length() - 1)
          : plain(digits.length() - 1 - exponent);
    }

    String exponential(int decimals) {
      return new Decimal(negative, digits, 0).plain(decimals) + "e" + exponent;
    }

    String plain(int decimals) {
      StringBuilder text = new StringBuilder(negative ? "-" : "");
      for (int power = Math.max(exponent, 0); power >= -Math.max(decimals, 0); power--) {
        text.append(power == -1 ? "." : "").append(digit(exponent - power));
      }
      return text.toString();
    }

    private char digit(int index) {
      return index >= 0 && index < digits.length() ? digits.charAt(index) : '0';
    }
  }
}
