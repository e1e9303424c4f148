package solitonlab.ui.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.store.MemoryStorage;
import solitonlab.ui.store.Storage;
import solitonlab.ui.store.Store;

/** The browser's local storage, which its tabs share, or the session storage of this tab alone. */
public final class BrowserStorage implements Storage {
  private static final String PREFIX = "solitonlab.";

  /** Another tab may write hundreds of keys at once, and each is an event. */
  private static final int QUIET_MILLISECONDS = 20;

  private final boolean shared;
  private boolean askedToPersist;

  private BrowserStorage(boolean shared) {
    this.shared = shared;
  }

  /** The store that outlasts the tab, and follows the others. */
  public static Store ofDevice() {
    Store store = new Store(new BrowserStorage(true));
    Delay quiet = new Delay(QUIET_MILLISECONDS, store::refresh);
    Dom.on(Window.current(), "storage", event -> quiet.restart());
    // A tab that the browser has put to sleep hears no events.
    Dom.on(HTMLDocument.current(), "visibilitychange", event -> store.refresh());
    return store;
  }

  /** The store that outlasts a reload. Frames of one page would share it, so they get none. */
  public static Store ofTab() {
    return new Store(Dom.isFramed() ? new MemoryStorage() : new BrowserStorage(false));
  }

  @Override
  public String read(String key) {
    try {
      return Objects.requireNonNullElse(storage().getItem(PREFIX + key), "");
    } catch (RuntimeException forbidden) {
      return "";
    }
  }

  @Override
  public boolean write(String key, String text) {
    try {
      if (text.isEmpty()) {
        storage().removeItem(PREFIX + key);
        return true;
      }
      storage().setItem(PREFIX + key, text);
    } catch (RuntimeException forbiddenOrFull) {
      return false;
    }
    if (shared && !askedToPersist) {
      askedToPersist = true;
      askToPersist();
    }
    return true;
  }

  @Override
  public List<String> keys() {
    List<String> keys = new ArrayList<>();
    try {
      for (int i = 0; i < storage().getLength(); i++) {
        String key = storage().key(i);
        if (key != null && key.startsWith(PREFIX)) {
          keys.add(key.substring(PREFIX.length()));
        }
      }
      return keys;
    } catch (RuntimeException forbidden) {
      return List.of();
    }
  }

  private org.teavm.jso.browser.Storage storage() {
    return shared ? Window.current().getLocalStorage() : Window.current().getSessionStorage();
  }

  /** Asks the browser not to evict the store. It may do so anyway, so the answer is ignored. */
  @JSBody(
      script =
          "if (navigator.storage && navigator.storage.persist) navigator.storage.persist().catch(function() {});")
  private static native void askToPersist();
}
