package solitonlab.scenario.data;

import java.util.Arrays;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Fragment;
import solitonlab.text.InputException;

/**
 * A column of numbers as letters that a link carries bare: "unit:letters".
 *
 * <p>With the unit "exact", each number is its 64 bits in 11 letters. Otherwise the unit is a power
 * of two, each number is rounded to a multiple of it, and the letters hold the multiples' second
 * differences, which are small for smooth data: zigzagged, five bits a letter, low bits first, with
 * the sixth bit set while more follow.
 */
public final class Packing {
  /** The precision that loses nothing. */
  public static final int EXACT = 64;

  /** The length of one exact number. */
  public static final int EXACT_LETTERS = 11;

  private static final String LETTERS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-/";

  private Packing() {}

  /**
   * @param bits EXACT, or up to 48: how many to keep of the largest number
   */
  public static String pack(double[] values, int bits) {
    StringBuilder text = new StringBuilder();
    if (bits == EXACT) {
      for (double value : values) {
        long pattern = Double.doubleToLongBits(value);
        for (int shift = 6 * (EXACT_LETTERS - 1); shift >= 0; shift -= 6) {
          text.append(LETTERS.charAt((int) ((pattern >>> shift) & 63)));
        }
      }
      return "exact:" + text;
    }
    double size = Math.max(Interval.spanning(values).magnitude(), 1e-200);
    int power = (int) Math.ceil(Math.log(size) / Math.log(2)) - bits;
    double unit = powerOfTwo(power);
    double last = 0;
    double slope = 0;
    for (double value : values) {
      double multiple = Elementary.round(value / unit);
      double bend = multiple - last - slope;
      slope = multiple - last;
      last = multiple;
      double rest = bend < 0 ? -2 * bend - 1 : 2 * bend;
      do {
        double high = Math.floor(rest / 32);
        text.append(LETTERS.charAt((int) (rest - 32 * high) + (high > 0 ? 32 : 0)));
        rest = high;
      } while (rest > 0);
    }
    return power + ":" + text;
  }

  static double[] unpack(String unit, String letters) {
    double[] values =
        unit.equals("exact") ? exact(letters) : rounded(powerOfTwo(whole(unit)), letters);
    if (!Double.isFinite(Interval.spanning(values).magnitude())) {
      throw damaged();
    }
    return values;
  }

  static InputException damaged() {
    return Mistakes.of("setup.damagedData");
  }

  static double number(String text) {
    double value = Constants.numberOrNaN(text);
    if (Double.isNaN(value)) {
      throw damaged();
    }
    return value;
  }

  static int whole(String text) {
    double value = number(text);
    if (value != Math.floor(value) || Math.abs(value) > Fragment.MAX_LENGTH) {
      throw damaged();
    }
    return (int) value;
  }

  /** By doubling, since pow need not be exact. */
  private static double powerOfTwo(int power) {
    double value = 1;
    for (int i = 0; i < Math.abs(power); i++) {
      value *= power > 0 ? 2 : 0.5;
    }
    return value;
  }

  private static double[] exact(String letters) {
    if (letters.length() % EXACT_LETTERS != 0) {
      throw damaged();
    }
    double[] values = new double[letters.length() / EXACT_LETTERS];
    for (int i = 0; i < values.length; i++) {
      long pattern = 0;
      for (int k = 0; k < EXACT_LETTERS; k++) {
        pattern = (pattern << 6) | digit(letters.charAt(EXACT_LETTERS * i + k));
      }
      values[i] = Double.longBitsToDouble(pattern);
    }
    return values;
  }

  private static double[] rounded(double unit, String letters) {
    double[] values = new double[letters.length()];
    int count = 0;
    double last = 0;
    double slope = 0;
    double zigzag = 0;
    double weight = 1;
    for (int i = 0; i < letters.length(); i++) {
      int digit = digit(letters.charAt(i));
      zigzag += weight * (digit % 32);
      weight *= 32;
      if (digit < 32) {
        slope += zigzag % 2 == 0 ? zigzag / 2 : -(zigzag + 1) / 2;
        last += slope;
        values[count++] = last * unit;
        zigzag = 0;
        weight = 1;
      }
    }
    if (weight != 1) {
      throw damaged();
    }
    return Arrays.copyOf(values, count);
  }

  private static int digit(char letter) {
    int digit = LETTERS.indexOf(letter);
    if (digit < 0) {
      throw damaged();
    }
    return digit;
  }
}
