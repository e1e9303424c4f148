package solitonlab.ui.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/**
 * Keeps the address and the scenario in step. Each undo step is an entry for the Back button. A
 * link stays as it was typed until something changes, and a damaged one until something is edited.
 */
public final class AddressBar {
  /** Browsers refuse to change the address more than about three times a second for long. */
  private static final int REST_MILLISECONDS = 350;

  private final Lab lab;
  private final Delay rest = new Delay(REST_MILLISECONDS, this::catchUp);
  private String written = "";
  private int writtenRevision;
  private boolean following;

  private AddressBar(Lab lab) {
    this.lab = lab;
  }

  /** Opens the link in the address, or else the given one, and follows both from then on. */
  public static void install(Lab lab, String firstLink) {
    AddressBar bar = new AddressBar(lab);
    lab.onScenario(bar::changed);
    Dom.on(Window.current(), "hashchange", event -> bar.read(firstLink));
    Dom.on(Window.current(), "blur", event -> bar.rest.flush());
    bar.read(firstLink);
  }

  private void read(String fallback) {
    rest.cancel();
    String fragment = fragment();
    following = true;
    lab.follow(fragment.isEmpty() ? fallback : fragment);
    following = false;
    written = fragment.isEmpty() ? "" : lab.link();
    writtenRevision = lab.revision();
    catchUp();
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
        rest.isPending() && !lab.isDamaged() && !lab.link().equals(written));
  }

  private void catchUp() {
    write();
    showLag();
  }

  private void write() {
    String link = lab.link();
    if (link.equals(written) || lab.isDamaged()) {
      writtenRevision = lab.revision();
      return;
    }
    rest.restart();
    try {
      // Inside another page's frame, entries would take over that page's Back button.
      boolean newEntry = lab.revision() != writtenRevision && !Dom.isFramed();
      navigate(newEntry ? "pushState" : "replaceState", "#" + link);
    } catch (RuntimeException tooOften) {
      return;
    }
    if (fragment().equals(link)) {
      written = link;
      writtenRevision = lab.revision();
    }
  }

  private static String fragment() {
    String hash = Window.current().getLocation().getHash();
    return hash.isEmpty() ? "" : hash.substring(1);
  }

  @JSBody(
      params = {"method", "address"},
      script = "window.history[method](null, '', address);")
  private static native void navigate(String method, String address);
}
