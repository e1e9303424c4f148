package solitonlab.ui.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** What is printed in place of the page, for as long as it is not empty. */
public final class PrintSheet {
  private PrintSheet() {}

  /** The filler may fill the sheet when the browser's own command prints. */
  public static void install(Runnable filler) {
    Dom.on(
        Window.current(),
        "beforeprint",
        event -> {
          if (!sheet().hasChildNodes()) {
            filler.run();
          }
        });
    Dom.on(Window.current(), "afterprint", event -> Dom.clear(sheet()));
  }

  public static HTMLElement begin(String title) {
    Dom.clear(sheet());
    if (!title.isEmpty()) {
      Dom.append(sheet(), "h1", "", title);
    }
    return sheet();
  }

  public static void print() {
    askToPrint();
    Permissions.asked(Permissions.Request.PRINT, "");
  }

  @JSBody(script = "window.print();")
  private static native void askToPrint();

  private static HTMLElement sheet() {
    return Dom.byId("sheet");
  }
}
