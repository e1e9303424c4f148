package solitonlab.ui.widgets;

import solitonlab.numerics.Elementary;
import solitonlab.text.Numbers;
import solitonlab.ui.plot.Decimals;

/** How panels write numbers. */
public final class Figures {
  public static final String NONE = "–";

  private static final int LARGEST_DENOMINATOR = 12;

  private Figures() {}

  /** A relative error: in per cent where a picture could show it. */
  public static String share(double value) {
    if (value == 0) {
      return "0";
    }
    return value >= 9.95e-4
        ? Decimals.significant(100 * value, 2) + "%"
        : Decimals.significant(value, 2);
  }

  /** For a column of errors. */
  public static String error(double value) {
    return Double.isFinite(value) ? Numbers.scientific(value, 3).replace('-', '−') : NONE;
  }

  public static String rate(double value) {
    return Double.isFinite(value) ? Decimals.toResolution(value, 0.01) : NONE;
  }

  public static String seconds(double value) {
    return value < 0.9995
        ? Numbers.fixed(1000 * value, 0) + " ms"
        : Decimals.significant(value, value < 99 ? 2 : 3) + " s";
  }

  /** A coast's score is good to some percent, so it is rounded to tens. */
  public static String litres(double value) {
    return Numbers.fixed(10 * Math.floor(value / 10 + 0.5), 0);
  }

  /** With a narrow space between thousands, from five digits on. */
  public static String count(int value) {
    StringBuilder digits = new StringBuilder("" + value);
    for (int place = digits.length() - 3; value > 9999 && place > 0; place -= 3) {
      digits.insert(place, '\u202f');
    }
    return digits.toString();
  }

  /** A small fraction if the value is one, and otherwise four decimals. */
  public static String coefficient(double value) {
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      double numerator = Elementary.round(value * denominator);
      if (Math.abs(value * denominator - numerator) < 1e-12) {
        return Decimals.toResolution(numerator, 1) + (denominator == 1 ? "" : "/" + denominator);
      }
    }
    return Decimals.toResolution(value, 1e-4);
  }

  /** To the third digit of the scale, so that a screen reader says 0 for the solver's noise. */
  public static String spoken(double value, double scale) {
    if (scale == 0) {
      return "0";
    }
    double unit = Math.pow(10, Math.floor(Elementary.log10(scale)) - 2);
    return Numbers.significant(Elementary.round(value / unit) * unit + 0.0, 12);
  }
}
