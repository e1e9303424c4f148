package solitonlab.ui.share;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLAnchorElement;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;
import solitonlab.scenario.link.Link;
import solitonlab.text.Message;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.Permissions;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** What to do when the page around this one forbids saving, printing or a new tab. */
final class BlockedActionDialog {
  private static final String ID = "way-out";

  /** A longer text would freeze its field. */
  private static final int MOST_CHARACTERS = 200_000;

  private final Lab lab;
  private final HTMLElement offer = Dom.fromTemplate("way-out-offer");
  private final HTMLTextAreaElement link = (HTMLTextAreaElement) Dom.byId("way-out-link");
  private final HTMLTextAreaElement content = (HTMLTextAreaElement) Dom.byId("way-out-text");
  private final HTMLElement status = Dom.byId("way-out-status");
  private Runnable explain = () -> {};

  private BlockedActionDialog(Lab lab) {
    this.lab = lab;
  }

  static void install(Lab lab) {
    if (Permissions.mayBeSandboxed()) {
      new BlockedActionDialog(lab).listen();
    }
  }

  private void listen() {
    Permissions.onDoubt(this::doubt);
    Dom.onClick(Dom.find(offer, "button"), () -> explain.run());
    Dom.onClick("way-out-copy", () -> Clipboard.copy(link, status, lab));
    Dom.onClick("way-out-copy-text", () -> Clipboard.copy(content, status, lab));
    for (HTMLElement dialog : Dom.all(Dom.root(), "dialog:not(#" + ID + ")")) {
      Dom.on(dialog, "close", event -> offer.delete());
    }
    for (HTMLElement anchor : Dom.all(Dom.root(), "a[target=_blank]")) {
      Dom.on(anchor, "click", event -> follow(event, ((HTMLAnchorElement) anchor).getHref()));
    }
  }

  /** The page cannot tell whether saving or printing worked, so it only offers this dialog. */
  private void doubt(Permissions.Request request, String text) {
    boolean saving = request == Permissions.Request.SAVE;
    Message question = Message.of(saving ? "wayOut.notSaved" : "wayOut.notPrinted");
    String address = address();
    explain = () -> open(saving ? "wayOut.saving" : "wayOut.printing", address, text);
    List<HTMLElement> outcomes = Dom.all(Dom.root(), "dialog[open] .outcome");
    if (outcomes.isEmpty()) {
      Notice notice = Notice.info(Message.of("wayOut.asked")).withAction(question, explain);
      lab.notices().show(ID, notice);
    } else {
      HTMLElement outcome = outcomes.get(outcomes.size() - 1);
      Dom.setText(Dom.find(offer, "button"), lab.wording().text(question));
      outcome.getParentNode().insertBefore(offer, outcome.getNextSibling());
      Dom.scrollIntoView(offer);
    }
  }

  /** A dialog's own link, such as that of a hand-in, holds more than the simulation's. */
  private String address() {
    for (HTMLElement own : Dom.all(Dom.root(), "dialog[open] textarea[readonly]")) {
      if (!Dom.value(own).isEmpty()) {
        return Dom.value(own);
      }
    }
    return Sharing.address().link(Link.write(Sharing.portable(lab)));
  }

  /** Opens the link by script, since only a script learns that a new tab was refused. */
  private void follow(Event click, String address) {
    click.preventDefault();
    if (!opens(address)) {
      open("wayOut.tab", address, "");
    }
  }

  private static boolean opens(String address) {
    try {
      return openTab(address) != null;
    } catch (RuntimeException refused) {
      return false;
    }
  }

  private void open(String causeId, String address, String text) {
    boolean copyable = !text.isEmpty() && text.length() <= MOST_CHARACTERS;
    Dom.setText(Dom.byId("way-out-cause"), lab.wording().text(causeId));
    link.setValue(address);
    content.setValue(copyable ? text : "");
    Dom.show(Dom.byId("way-out-file"), copyable);
    Dom.clear(status);
    Dialogs.open(ID);
    Dom.byId("way-out-copy").focus();
  }

  @JSBody(params = "address", script = "return window.open(address, '_blank');")
  private static native @Nullable JSObject openTab(String address);
}
