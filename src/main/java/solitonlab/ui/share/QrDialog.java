package solitonlab.ui.share;

import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;
import solitonlab.scenario.exporting.QrPattern;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** A link's QR code, as large as the screen allows. */
public final class QrDialog {
  private QrDialog() {}

  /** If the link is too long for a code, the status says so. */
  public static void open(Lab lab, String link, String title, HTMLElement status) {
    QrPattern code = QrPattern.of(link);
    if (code == null) {
      Dom.setText(
          status,
          lab.wording().text("share.qr.tooLong", "" + link.length(), "" + QrPattern.MOST_BYTES));
      return;
    }
    draw(Dom.byId("qr-code"), code);
    Dom.setText(Dom.byId("qr-title"), title.isEmpty() ? lab.wording().text("share.qr") : title);
    Dom.show(Dom.byId("qr-dense"), code.isDense());
    Dom.show(Dom.byId("qr-local"), !Sharing.address().reachesOthers());
    Dialogs.open("qr-dialog");
  }

  /** Into the svg in the holder. Not through Dom, which deals in HTML elements. */
  public static void draw(Element holder, QrPattern code) {
    holder.querySelector("svg").setAttribute("viewBox", "0 0 " + code.size() + " " + code.size());
    holder.querySelector("path").setAttribute("d", code.outline());
  }
}
