package solitonlab.ui.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Exhibits;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Leap;
import solitonlab.ui.store.Store;

/**
 * Keeps the address and the scenario in step. Each undo step is an entry for the Back button. A
 * link stays as it was typed until something changes, and a damaged one until something is edited.
 * An exhibit's stays for good.
 */
public final class AddressBar {
  /** Browsers refuse to change the address more than about three times a second for long. */
  private static final int REST_MILLISECONDS = 350;

  /**
   * In the tab's store: what the page showed when it was left, which the address may not have had
   * yet.
   */
  private static final String LAST_SHOWN = "shown";

  private final Lab lab;
  private final Store tab;
  private final Delay rest = new Delay(REST_MILLISECONDS, this::catchUp);
  private String written = "";
  private String linkAsRead = "";

  /** The fragment that was last read or written, letter for letter. */
  private String known = "";

  private int writtenRevision;
  private boolean following;

  private AddressBar(Lab lab, Store tab) {
    this.lab = lab;
    this.tab = tab;
  }

  /** Opens the link in the address, or else the given one, and follows both from then on. */
  public static void install(Lab lab, Store tab, String firstLink) {
    AddressBar bar = new AddressBar(lab, tab);
    lab.onScenario(bar::changed);
    Dom.on(
        Window.current(),
        "hashchange",
        event -> bar.read(firstLink, isVisited() ? Leap.HISTORY : Leap.LINK));
    // A link to the very address that is on show changes no hash, but has been opened anew.
    Dom.on(
        Window.current(),
        "popstate",
        event -> {
          if (fragment().equals(bar.known)) {
            bar.read(firstLink, Leap.LINK);
          }
        });
    Dom.on(Window.current(), "blur", event -> bar.rest.flush());
    Dom.on(Window.current(), "pagehide", event -> bar.leave());
    String lastShown = tab.get(LAST_SHOWN);
    tab.set(LAST_SHOWN, "");
    if (!lastShown.isEmpty() && wasReloaded()) {
      navigate(false, "#" + lastShown);
    }
    bar.read(firstLink, Leap.LINK);
  }

  private void read(String fallback, Leap leap) {
    rest.cancel();
    String fragment = fragment();
    known = fragment;
    navigate(false, Window.current().getLocation().getFullURL());
    following = true;
    lab.follow(fragment.isEmpty() ? fallback : fragment, leap);
    following = false;
    linkAsRead = lab.link();
    written = fragment.isEmpty() ? "" : linkAsRead;
    writtenRevision = lab.revision();
    catchUp();
  }

  /**
   * It is too late to change the address for a reload, so the last edits go into the tab's store.
   */
  private void leave() {
    following = true;
    Dom.blurFocused();
    following = false;
    boolean untouched =
        Exhibits.isOne(lab.scenario())
            || (lab.link().equals(written) && written.equals(linkAsRead));
    tab.set(LAST_SHOWN, untouched || !fragment().equals(known) ? "" : lab.link());
  }

  private void changed() {
    if (!following && (!rest.isPending() || lab.revision() != writtenRevision)) {
      write();
    }
    showLag();
  }

  /** Marks the moments in which the address is not up to date. */
  private void showLag() {
    Dom.setFlag(
        Dom.root(),
        "data-address-behind",
        rest.isPending() && !isFixed() && !lab.link().equals(written));
  }

  private void catchUp() {
    write();
    showLag();
  }

  private void write() {
    // A link has just been opened, and its hashchange is still to come.
    if (!fragment().equals(known)) {
      return;
    }
    String link = lab.link();
    if (link.equals(written) || isFixed()) {
      writtenRevision = lab.revision();
      return;
    }
    rest.restart();
    // Inside another page's frame, entries would take over that page's Back button.
    boolean newEntry = lab.revision() != writtenRevision && !Dom.isFramed();
    boolean allowed = navigate(newEntry, "#" + link);
    known = fragment();
    if (allowed && known.equals(link)) {
      written = link;
      writtenRevision = lab.revision();
    }
  }

  private boolean isFixed() {
    return lab.isDamaged() || Exhibits.isOne(lab.scenario());
  }

  private static String fragment() {
    String hash = Window.current().getLocation().getHash();
    return hash.isEmpty() ? "" : hash.substring(1);
  }

  /** Says whether the browser allowed it, which it does not if it is asked too often. */
  private static boolean navigate(boolean newEntry, String address) {
    try {
      setEntry(newEntry ? "pushState" : "replaceState", address);
      return true;
    } catch (RuntimeException tooOften) {
      return false;
    }
  }

  /** The state marks the entry as visited. That of a link which was just opened has none. */
  @JSBody(
      params = {"method", "address"},
      script = "window.history[method]('visited', '', address);")
  private static native void setEntry(String method, String address);

  @JSBody(script = "return window.history.state === 'visited';")
  private static native boolean isVisited();

  @JSBody(script = "return performance.navigation.type === 1;")
  private static native boolean wasReloaded();
}
