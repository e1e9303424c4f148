package solitonlab.ui.form;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;

/**
 * Keeps a scroll that starts on a slider from moving it. A browser moves the thumb under the finger
 * before it knows which way that goes, so the change is held back until the finger has gone
 * sideways, or has been lifted where it was.
 */
public final class SliderTouch {
  /**
   * Browsers start to scroll within 15 px, so a finger that gets this far sideways is not
   * scrolling.
   */
  private static final double DECIDING_PIXELS = 16;

  private static final int RELEASE_MILLISECONDS = 50;

  /** The slider under a finger, while it is not yet known whether the finger slides or scrolls. */
  private @Nullable HTMLElement slider;

  /**
   * The browser's own change comes just after the finger has left. Later ones are a key's or a
   * screen reader's.
   */
  private final Delay release = new Delay(RELEASE_MILLISECONDS, () -> slider = null);

  private String value = "";
  private @Nullable String heldBack;
  private double startX;
  private double startY;
  private boolean scrolling;

  private SliderTouch() {}

  public static void install() {
    SliderTouch touch = new SliderTouch();
    Dom.intercept("pointerdown", touch::pressed);
    Dom.intercept("pointermove", event -> touch.moved((MouseEvent) event));
    Dom.intercept("pointercancel", event -> touch.scrolling = true);
    Dom.intercept("pointerup", event -> touch.letThrough());
    Dom.intercept("touchend", event -> touch.release.restart());
    Dom.intercept("touchcancel", event -> touch.release.restart());
    Dom.intercept("input", touch::holdBack);
    Dom.intercept("change", touch::holdBack);
  }

  private void pressed(Event event) {
    release.cancel();
    slider =
        Dom.isIn(event, "input[type=range]") && isTouch(event)
            ? (HTMLElement) event.getTarget()
            : null;
    value = slider == null ? "" : Dom.value(slider);
    heldBack = null;
    scrolling = false;
    startX = ((MouseEvent) event).getClientX();
    startY = ((MouseEvent) event).getClientY();
  }

  private void moved(MouseEvent event) {
    double across = Math.abs(event.getClientX() - startX);
    double upright = Math.abs(event.getClientY() - startY);
    scrolling |= upright > Math.max(DECIDING_PIXELS, across);
    if (across > DECIDING_PIXELS) {
      letThrough();
    }
  }

  private void holdBack(Event event) {
    if (slider != null && event.getTarget() == slider && isTrusted(event)) {
      event.stopPropagation();
      heldBack = event.getType().equals("input") ? Dom.value(slider) : heldBack;
      Dom.setValue(slider, value);
    }
  }

  private void letThrough() {
    HTMLElement meant = slider;
    if (meant != null && !scrolling) {
      slider = null;
      if (heldBack != null) {
        Dom.setValue(meant, heldBack);
        fireInput(meant);
      }
    }
  }

  @JSBody(params = "event", script = "return event.pointerType === 'touch';")
  private static native boolean isTouch(Event event);

  @JSBody(params = "event", script = "return event.isTrusted;")
  private static native boolean isTrusted(Event event);

  @JSBody(params = "slider", script = "slider.dispatchEvent(new Event('input', {bubbles: true}));")
  private static native void fireInput(HTMLElement slider);
}
