package solitonlab.worker.runtime;

import org.teavm.jso.JSBody;

/**
 * Double.toString and Double.parseDouble by the browser's own conversions. The build sends those
 * calls here, which spares each compiled program TeaVM's tables of powers of ten.
 */
public final class EngineNumbers {
  private EngineNumbers() {}

  public static String toString(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? (1 / value < 0 ? "-0.0" : "0.0") : plain(value);
    }
    if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) {
      return withPoint(plain(value));
    }
    String text = exponential(value);
    int mark = text.indexOf('e');
    return withPoint(text.substring(0, mark))
        + "E"
        + text.substring(text.charAt(mark + 1) == '+' ? mark + 2 : mark + 1);
  }

  public static double parseDouble(String text) {
    double value = number(text);
    if (text.trim().isEmpty() || (Double.isNaN(value) && !text.equals("NaN"))) {
      throw new NumberFormatException(text);
    }
    return value;
  }

  private static String withPoint(String digits) {
    return digits.indexOf('.') < 0 ? digits + ".0" : digits;
  }

  @JSBody(params = "value", script = "return String(value);")
  private static native String plain(double value);

  @JSBody(params = "value", script = "return value.toExponential();")
  private static native String exponential(double value);

  @JSBody(params = "text", script = "return Number(text);")
  static native double number(String text);
}
