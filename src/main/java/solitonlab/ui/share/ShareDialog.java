package solitonlab.ui.share;

import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.exporting.Address;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.exporting.QrPattern;
import solitonlab.scenario.link.Link;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.page.Offline;
import solitonlab.ui.state.Exhibits;
import solitonlab.ui.state.Lab;

/** The link, its QR code, the page as one file, and a place to paste somebody else's link. */
final class ShareDialog {
  private static final String ID = "share-dialog";

  private final Lab lab;
  private final HTMLTextAreaElement link = (HTMLTextAreaElement) Dom.byId("share-link");
  private final HTMLInputElement title = Dom.input("share-title");
  private final HTMLTextAreaElement note = (HTMLTextAreaElement) Dom.byId("share-note");
  private final HTMLInputElement pasted = Dom.input("share-pasted");
  private final HTMLElement status = Dom.byId("share-status");

  private ShareDialog(Lab lab) {
    this.lab = lab;
  }

  static void install(Lab lab) {
    new ShareDialog(lab).listen();
  }

  private void listen() {
    Dialogs.onOpen(ID, this::opened);
    Dom.on(Dom.byId(ID), "close", event -> lab.endGesture());
    lab.onScenario(
        () -> {
          if (Dialogs.isOpen(ID)) {
            showLink();
          }
        });
    Dom.on(title, "input", event -> lab.edit(lab.scenario().with("title", title.getValue()), ID));
    Dom.on(note, "input", event -> lab.edit(lab.scenario().with("note", note.getValue()), ID));
    Dom.on(Dom.byId("share-exhibit-choice"), "input", event -> showLink());
    Dom.on(link, "click", event -> link.select());
    Dom.onClick("share-copy", () -> Clipboard.copy(link, status, lab));
    Dom.onClick("share-qr", () -> QrDialog.open(lab, link.getValue(), Sharing.title(lab), status));
    Dom.onClick("share-save", this::save);
    Dom.onClick("share-open", this::openPasted);
    Dom.onEnter(pasted, this::openPasted);
  }

  private void opened() {
    title.setValue(lab.view("title"));
    note.setValue(lab.view("note"));
    Dom.clear(Dom.byId("share-pasted-mistake"));
    showLink();
    // Not by autofocus, which browsers report as an error inside a frame.
    Dom.byId("share-copy").focus();
  }

  private void showLink() {
    Address address = Sharing.address();
    String fragment = Link.write(shared());
    link.setValue(address.link(fragment));
    Dom.show(Dom.byId("share-local"), !address.reachesOthers());
    Dom.show(Dom.byId("share-public"), address.isLocal() && address.reachesOthers());
    Dom.show(Dom.byId("share-offline"), !address.isLocal() && Offline.isKept());
    Dom.show(Dom.byId("share-long"), fragment.length() > QrPattern.MOST_BYTES);
    boolean exhibited = Dom.input("share-exhibit").isChecked();
    boolean timed = Exhibits.isOne(shared());
    Dom.show(Dom.byId("share-exhibit-details"), exhibited);
    Dom.byId("share-exhibit-try").setAttribute("href", link.getValue());
    Dom.setState(Dom.byId("share-idle"), "aria-invalid", exhibited && !timed);
    Dom.setText(
        Dom.byId("share-exhibit-hint"),
        timed
            ? lab.wording().text("exhibit.hint")
            : lab.wording().text("exhibit.unknown", Dom.input("share-idle").getValue()));
    Dom.clear(status);
  }

  private Scenario shared() {
    return Sharing.portable(lab)
        .with(
            Exhibits.KEY,
            Dom.input("share-exhibit").isChecked() ? Dom.input("share-idle").getValue() : "");
  }

  private void save() {
    String name = FileNames.of(Sharing.title(lab), ".html");
    Downloads.savePage(name, Link.write(shared()));
    Dom.setText(status, lab.wording().text("share.saved", name));
  }

  private void openPasted() {
    String text = pasted.getValue().trim();
    InputException refusal = Link.read(text).refusal();
    if (refusal != null || !Link.isOne(text)) {
      Message cause = refusal == null ? Message.of("share.open.notLink") : refusal.reason();
      Dom.setText(Dom.byId("share-pasted-mistake"), lab.wording().text(cause));
      return;
    }
    pasted.setValue("");
    Dialogs.close(ID);
    lab.openLink(text);
  }
}
