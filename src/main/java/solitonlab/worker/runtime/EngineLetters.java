package solitonlab.worker.runtime;

import org.teavm.jso.JSBody;

/**
 * The questions that the page asks of Character, answered by the browser. The build sends those
 * calls here, which spares the script TeaVM's Unicode tables.
 */
public final class EngineLetters {
  private EngineLetters() {}

  public static boolean isLetter(char letter) {
    return fits("\\p{L}", letter);
  }

  public static boolean isLetterOrDigit(char letter) {
    return fits("[\\p{L}\\p{Nd}]", letter);
  }

  public static boolean isUpperCase(char letter) {
    return fits("\\p{Uppercase}", letter);
  }

  public static char toLowerCase(char letter) {
    return (char) lowerCase(letter);
  }

  @JSBody(
      params = {"pattern", "code"},
      script = "return new RegExp(pattern, 'u').test(String.fromCharCode(code));")
  private static native boolean fits(String pattern, int code);

  @JSBody(params = "code", script = "return String.fromCharCode(code).toLowerCase().charCodeAt(0);")
  private static native int lowerCase(int code);
}
