package solitonlab.ui.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.TextRectangle;

/** Modal dialogs, opened by buttons with data-opens and closed by those with data-closes. */
public final class Dialogs {
  private static final String OPENED = "dialog-opened";

  private Dialogs() {}

  /** Wires every dialog of the page. */
  public static void install() {
    for (HTMLElement button : Dom.all(Dom.root(), "[data-opens]")) {
      button.setAttribute("aria-haspopup", "dialog");
      Dom.onClick(button, () -> open(button.getAttribute("data-opens")));
    }
    for (HTMLElement dialog : Dom.all(Dom.root(), "dialog")) {
      // Both ends of a click must be outside, or selecting text could close the dialog.
      boolean[] pressedOutside = {false};
      Dom.on(dialog, "mousedown", event -> pressedOutside[0] = isOutside(event, dialog));
      Dom.on(
          dialog,
          "click",
          event -> {
            if (Dom.isIn(event, "[data-closes]")
                || (pressedOutside[0] && isOutside(event, dialog))) {
              dismiss(dialog);
            }
            pressedOutside[0] = false;
          });
    }
  }

  public static void open(String id) {
    HTMLElement dialog = Dom.byId(id);
    if (!isOpen(id)) {
      showModal(dialog);
      dispatch(dialog, OPENED);
    }
  }

  public static void close(String id) {
    dismiss(Dom.byId(id));
  }

  public static boolean isOpen(String id) {
    return Dom.byId(id).hasAttribute("open");
  }

  public static void onOpen(String id, Runnable listener) {
    Dom.on(Dom.byId(id), OPENED, event -> listener.run());
  }

  private static boolean isOutside(Event event, HTMLElement dialog) {
    MouseEvent mouse = (MouseEvent) event;
    TextRectangle box = dialog.getBoundingClientRect();
    return mouse.getClientX() < box.getLeft()
        || mouse.getClientX() > box.getRight()
        || mouse.getClientY() < box.getTop()
        || mouse.getClientY() > box.getBottom();
  }

  @JSBody(params = "dialog", script = "dialog.showModal();")
  private static native void showModal(HTMLElement dialog);

  @JSBody(params = "dialog", script = "dialog.close();")
  private static native void dismiss(HTMLElement dialog);

  @JSBody(
      params = {"target", "type"},
      script = "target.dispatchEvent(new Event(type));")
  private static native void dispatch(HTMLElement target, String type);
}
