package solitonlab.text;

import java.math.BigInteger;

/** Numbers as text, in ASCII, the same on every target and in every locale. */
public final class Numbers {
  /** Whole numbers of so many digits, and powers of ten up to this one, are exact as doubles. */
  private static final int EXACT_DIGITS = 15;

  private static final int EXACT_POWER = 22;

  /**
   * Up to this power of ten, a number that is read stays within the range of a {@link
   * DoubleDouble}.
   */
  private static final int QUICK_POWER = 250;

  /** Later digits move a number by less than a hundredth of its last bit. */
  private static final int DIGITS_READ = 19;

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

  /** The number that {@link #significant} writes. */
  public static double rounded(double value, int digits) {
    return parse(significant(value, digits));
  }

  /** Exactly so many significant digits, and an exponent: 2.0e-5. */
  public static String scientific(double value, int digits) {
    return Double.isFinite(value)
        ? Decimal.of(value).rounded(digits).exponential(digits - 1)
        : special(value);
  }

  /**
   * Reads digits with an optional minus sign, point and exponent, which the caller has checked.
   * TeaVM's Double.parseDouble overflows on a long exponent, gets the last bit of about one number
   * in 100,000 wrong, and is bulky.
   */
  public static double parse(String text) {
    if (text.startsWith("-")) {
      return -parse(text.substring(1));
    }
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
    if (decimal.digits.isEmpty() || Math.abs(decimal.exponent) > 330) {
      return decimal.exponent > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    String digits = decimal.digits.substring(0, Math.min(decimal.digits.length(), DIGITS_READ));
    return nearest(digits, decimal.exponent + 1 - digits.length());
  }

  /** The double nearest to digits × 10^power. */
  private static double nearest(String digits, int power) {
    if (Math.abs(power) <= QUICK_POWER) {
      DoubleDouble quick = scaled(digits, power);
      if (!quick.isNearTie()) {
        return quick.high();
      }
    }
    BigInteger whole = new BigInteger(digits);
    BigInteger scale = BigInteger.TEN.pow(Math.abs(power));
    return power < 0 ? quotient(whole, scale) : quotient(whole.multiply(scale), BigInteger.ONE);
  }

  /**
   * digits × 10^power, to about 32 digits. This is many times quicker than BigInteger, which
   * matters for a file of megabytes.
   */
  private static DoubleDouble scaled(String digits, int power) {
    int head = Math.min(digits.length(), EXACT_DIGITS);
    DoubleDouble value =
        new DoubleDouble(whole(digits, 0, head), 0)
            .times(powerOfTen(digits.length() - head))
            .plus(whole(digits, head, digits.length()));
    for (int left = Math.abs(power); left > 0; left -= EXACT_POWER) {
      double scale = powerOfTen(Math.min(left, EXACT_POWER));
      value = power < 0 ? value.over(scale) : value.times(scale);
    }
    return value;
  }

  private static double whole(String digits, int from, int to) {
    double whole = 0;
    for (int i = from; i < to; i++) {
      whole = 10 * whole + (digits.charAt(i) - '0');
    }
    return whole;
  }

  private static double powerOfTen(int power) {
    double scale = 1;
    for (int i = 0; i < power; i++) {
      scale *= 10;
    }
    return scale;
  }

  /** The double nearest to a positive fraction; a tie goes to the even one. */
  private static double quotient(BigInteger above, BigInteger below) {
    int magnitude = above.bitLength() - below.bitLength();
    if (above.shiftLeft(Math.max(0, -magnitude)).compareTo(below.shiftLeft(Math.max(0, magnitude)))
        < 0) {
      magnitude--;
    }
    if (magnitude > Double.MAX_EXPONENT) {
      return Double.POSITIVE_INFINITY;
    }
    int exponent = Math.max(magnitude, Double.MIN_EXPONENT);
    int lastBit = exponent - 52;
    BigInteger divisor = below.shiftLeft(Math.max(0, lastBit));
    BigInteger[] division = above.shiftLeft(Math.max(0, -lastBit)).divideAndRemainder(divisor);
    int pastHalf = division[1].shiftLeft(1).compareTo(divisor);
    boolean up = pastHalf > 0 || (pastHalf == 0 && division[0].testBit(0));
    // The leading bit, and any carry from rounding, add themselves to the exponent's field.
    long field = (long) (exponent - Double.MIN_EXPONENT) << 52;
    return Double.longBitsToDouble(field + division[0].longValue() + (up ? 1 : 0));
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
