package solitonlab.ui.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Location;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Bundle;
import solitonlab.ui.dom.Dom;

/** Has a hosted page kept for use without a network, and lets it be added to a home screen. */
public final class Offline {
  /** The first frames come first. */
  private static final int DELAY_MILLISECONDS = 1000;

  private static final String KEPT = "data-kept";

  @JSFunctor
  private interface Outcome extends JSObject {
    void hear();
  }

  private Offline() {}

  /** A copy that was saved, renamed or opened from disk has no files beside it to ask for. */
  public static void install() {
    Location here = Window.current().getLocation();
    boolean asBuilt =
        Bundle.savedLink().isEmpty()
            && (here.getPathName().endsWith("/") || here.getPathName().endsWith("/index.html"));
    if (asBuilt && here.getProtocol().startsWith("http") && !Dom.isFramed()) {
      for (HTMLElement site : Dom.all(Dom.root(), "#site")) {
        Window.setTimeout(() -> register(site.getAttribute("data-worker")), DELAY_MILLISECONDS);
      }
    }
  }

  /** Whether the page would open without a network. */
  public static boolean isKept() {
    return Dom.root().hasAttribute(KEPT);
  }

  /** Where the worker is missing, so are the manifest and the icons. */
  private static void register(String worker) {
    try {
      registerWorker(worker, Offline::linkManifest, () -> {});
    } catch (RuntimeException unsupported) {
      // Plain http and sandboxes have no service workers, and the page needs none.
    }
  }

  private static void linkManifest() {
    HTMLDocument.current().getHead().appendChild(content(Dom.byId("site")));
    whenKept(() -> Dom.setFlag(Dom.root(), KEPT, true));
  }

  @JSBody(
      params = {"address", "done", "failed"},
      script = "navigator.serviceWorker.register(address).then(done, failed);")
  private static native void registerWorker(String address, Outcome done, Outcome failed);

  /** A worker may be active with an empty cache, which the browser has cleared or never filled. */
  private static void whenKept(Runnable listener) {
    activeWorker()
        .flatThen(active -> cachedPage())
        .then(
            page -> {
              if (page != null && !JSObjects.isUndefined(page)) {
                listener.run();
              }
              return page;
            });
  }

  @JSBody(script = "return navigator.serviceWorker.ready;")
  private static native JSPromise<JSObject> activeWorker();

  @JSBody(script = "return caches.match('index.html');")
  private static native JSPromise<JSObject> cachedPage();

  @JSBody(params = "template", script = "return template.content;")
  private static native HTMLElement content(HTMLElement template);
}
