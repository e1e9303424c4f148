package solitonlab.ui.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Tells when an element changes size, in browsers that can. */
public final class Resizing {
  @JSFunctor
  private interface Callback extends JSObject {
    void call();
  }

  private Resizing() {}

  public static void watch(HTMLElement element, Runnable action) {
    if (canObserve()) {
      observe(element, action::run);
    }
  }

  @JSBody(script = "return typeof ResizeObserver === 'function';")
  private static native boolean canObserve();

  @JSBody(
      params = {"element", "callback"},
      script = "new ResizeObserver(callback).observe(element);")
  private static native void observe(HTMLElement element, Callback callback);
}
