package solitonlab.model;

/** The symbols of a model's units of length and time; empty for pure numbers. */
public record Units(String length, String time) {
  public static final Units NONE = new Units("", "");

  /** A number with its unit: "2.5 m". */
  public static String after(String number, String unit) {
    return unit.isEmpty() ? number : number + "\u00a0" + unit;
  }

  /** The title of an axis: "x (m)". */
  public static String title(String symbol, String unit) {
    return unit.isEmpty() ? symbol : symbol + " (" + unit + ")";
  }

  public String speed() {
    return length.isEmpty() ? "" : length + "/" + time;
  }
}
