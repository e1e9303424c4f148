package solitonlab.ui.plot;

import solitonlab.text.Numbers;

/** Numbers as plots print them: a true minus sign, and a steady count of decimals. */
public final class Decimals {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Decimals() {}

  /** The power of ten of a positive number's first digit. */
  public static int exponent(double value) {
    double exponent = Math.floor(Math.log(value) / Math.log(10) + 1e-12);
    return Double.isNaN(exponent) ? 0 : (int) Math.max(-300, Math.min(300, exponent));
  }

  /** The value with just the decimals that tell apart two values this far apart. */
  public static String toResolution(double value, double resolution) {
    int decimals = Math.max(0, -exponent(resolution));
    double units = Math.floor(Math.abs(value) * Math.pow(10, decimals) + 0.5);
    if (!(units < 1e15) || decimals > 9) {
      return significant(value, 3);
    }
    // A long is slow in JavaScript.
    StringBuilder digits =
        new StringBuilder(units < 1e9 ? Integer.toString((int) units) : Numbers.fixed(units, 0));
    while (digits.length() <= decimals) {
      digits.insert(0, '0');
    }
    if (decimals > 0) {
      digits.insert(digits.length() - decimals, '.');
    }
    return (value < 0 && units > 0 ? "−" : "") + digits;
  }

  /** The value to at most seven significant digits, with trailing zeros kept. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    double size = Math.abs(value);
    int exponent = size < 1e-300 ? 0 : exponent(size * (1 + 0.5 * Math.pow(10, -digits)));
    if (exponent >= -3 && exponent < 6) {
      return toResolution(value, Math.pow(10, exponent + 1 - digits));
    }
    double mantissa = value / Math.pow(10, exponent);
    return toResolution(mantissa, Math.pow(10, 1 - digits)) + "×" + powerOfTen(exponent);
  }

  static String powerOfTen(int exponent) {
    StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
    String digits = Integer.toString(Math.abs(exponent));
    for (int i = 0; i < digits.length(); i++) {
      text.append(SUPERSCRIPTS.charAt(digits.charAt(i) - '0'));
    }
    return text.toString();
  }
}
