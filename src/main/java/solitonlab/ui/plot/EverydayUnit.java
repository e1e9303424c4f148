package solitonlab.ui.plot;

import solitonlab.model.Units;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;

/**
 * The unit in which a person would give a length or a time: 4 cm, 22 km, 18 min.
 *
 * @param size in metres or seconds
 */
public record EverydayUnit(String symbol, double size) {
  /** For values up to this magnitude. Any unit but "m" and "s" stays as it is. */
  public static EverydayUnit of(double magnitude, String unit) {
    if (unit.equals("m") && magnitude >= 2000) {
      return new EverydayUnit("km", 1000);
    }
    if (unit.equals("m") && magnitude > 0 && magnitude < 0.9995) {
      return new EverydayUnit("cm", 0.01);
    }
    if (unit.equals("s") && magnitude >= 300) {
      return magnitude < 5 * 3600 ? new EverydayUnit("min", 60) : new EverydayUnit("h", 3600);
    }
    return new EverydayUnit(unit, 1);
  }

  /**
   * For an axis. A short stretch far from 0 keeps metres or seconds, which tell its ticks apart.
   */
  public static EverydayUnit along(Interval range, String unit) {
    return of(Math.max(range.length(), Math.min(1, range.magnitude())), unit);
  }

  /** The title of an axis: "x (km)". */
  public String title(String quantity) {
    return Units.title(quantity, symbol);
  }

  /** One value in the unit that suits it, to three digits: 0.042 and "m" give "4.20 cm". */
  public static String format(double value, String unit) {
    return format(value, unit, 3);
  }

  public static String format(double value, String unit, int digits) {
    EverydayUnit everyday = of(Math.abs(value), unit);
    return Units.after(everyday.number(value, digits), everyday.symbol);
  }

  /** Like {@link #format}, but without trailing zeros: "4.2 cm". */
  public static String brief(double value, String unit, int digits) {
    EverydayUnit everyday = of(Math.abs(value), unit);
    return Units.after(Numbers.significant(value / everyday.size, digits), everyday.symbol);
  }

  /** The value in this unit, without the symbol. */
  public String number(double value, int digits) {
    return Decimals.significant(value / size, digits);
  }

  /** With the symbol, and just the decimals that tell apart two values this far apart. */
  public String toResolution(double value, double resolution) {
    return Units.after(Decimals.toResolution(value / size, resolution / size), symbol);
  }
}
