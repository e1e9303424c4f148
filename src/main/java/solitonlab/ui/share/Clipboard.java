package solitonlab.ui.share;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.share.Transfer.Receiver;
import solitonlab.ui.state.Lab;

/** Copies a field's text, and says whether that worked. */
public final class Clipboard {
  private Clipboard() {}

  public static void copy(HTMLTextAreaElement field, HTMLElement status, Lab lab) {
    Runnable bySelection =
        () -> {
          field.focus();
          field.select();
          Dom.setText(
              status, lab.wording().text(copySelection() ? "share.copied" : "share.copyByHand"));
        };
    // A school's plain http server has no navigator.clipboard.
    if (isAvailable()) {
      write(
          field.getValue(),
          done -> Dom.setText(status, lab.wording().text("share.copied")),
          refusal -> bySelection.run());
    } else {
      bySelection.run();
    }
  }

  @JSBody(script = "return 'clipboard' in navigator;")
  private static native boolean isAvailable();

  @JSBody(
      params = {"text", "done", "refused"},
      script = "navigator.clipboard.writeText(text).then(done, refused);")
  private static native void write(
      String text, Receiver<JSObject> done, Receiver<JSObject> refused);

  @JSBody(script = "return document.execCommand('copy');")
  private static native boolean copySelection();
}
