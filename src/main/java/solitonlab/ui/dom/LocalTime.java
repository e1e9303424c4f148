package solitonlab.ui.dom;

import org.teavm.jso.JSBody;

/** A timestamp as the clock on the wall showed it. */
public final class LocalTime {
  private LocalTime() {}

  /** Such as "Mar 1, 9:30 AM", in the page's language. Empty for no timestamp. */
  public static String of(String timestamp) {
    return timestamp.isEmpty() ? "" : format(timestamp, Dom.root().getAttribute("lang"));
  }

  @JSBody(
      params = {"timestamp", "language"},
      script =
          "return new Date(timestamp).toLocaleString(language,"
              + " {month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit'});")
  private static native String format(String timestamp, String language);
}
