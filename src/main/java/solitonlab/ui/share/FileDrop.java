package solitonlab.ui.share;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.file.File;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.exporting.Stamps;
import solitonlab.scenario.importing.Importer;
import solitonlab.text.Message;
import solitonlab.text.Strings;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/**
 * Takes what is chosen, dropped or pasted anywhere on the page to the import, or opens its link.
 */
final class FileDrop {
  /**
   * Our own exports that hold no table. A video's link is at its end, and the others' at the start.
   */
  private static final List<String> MEDIA = List.of(".png", ".svg", ".mp4", ".webm");

  private static final int STAMP_BYTES = 3 * Fragment.MAX_LENGTH;

  private final Lab lab;
  private final ImportDialog dialog;

  private FileDrop(Lab lab, ImportDialog dialog) {
    this.lab = lab;
    this.dialog = dialog;
  }

  static void install(Lab lab, ImportDialog dialog) {
    FileDrop drop = new FileDrop(lab, dialog);
    HTMLInputElement picker = Dom.input("import-file");
    Dom.onClick("import-choose", picker::click);
    Dom.on(
        picker,
        "change",
        event -> {
          drop.take(picker.getFiles().item(0));
          picker.setValue("");
        });
    Delay left = new Delay(300, () -> Dom.toggleClass(Dom.root(), "is-dropping", false));
    Dom.on(
        Dom.root(),
        "dragover",
        event -> {
          if (Transfer.dragsFiles(event)) {
            event.preventDefault();
            Dom.toggleClass(Dom.root(), "is-dropping", true);
            left.restart();
          }
        });
    Dom.on(
        Dom.root(),
        "drop",
        event -> {
          if (Transfer.dragsFiles(event)) {
            event.preventDefault();
            left.flush();
            drop.take(Transfer.file(event));
          }
        });
    Dom.on(HTMLDocument.current(), "paste", drop::pasted);
  }

  private void pasted(Event event) {
    boolean elsewhere = Dom.isIn(event, "dialog:not(#import-dialog)");
    if (Dom.isTyping(event) || elsewhere) {
      return;
    }
    String text = Transfer.pastedText(event);
    event.preventDefault();
    if (text.trim().isEmpty()) {
      take(Transfer.file(event));
    } else if (text.contains("#") && text.contains("=") && !text.trim().contains("\n")) {
      Dialogs.close(ImportDialog.ID);
      lab.openLink(text.trim());
    } else {
      dialog.open("", text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private void take(@Nullable File file) {
    if (file == null) {
      return;
    }
    String name = file.getName();
    Runnable unreadable = () -> dialog.refuse(name, Message.of("import.error.unreadable"), null);
    String ending = Strings.lowerCase(name.substring(Math.max(0, name.lastIndexOf('.'))));
    if (MEDIA.contains(ending)) {
      boolean video = ending.equals(".mp4") || ending.equals(".webm");
      Transfer.read(
          video ? file.slice(-STAMP_BYTES) : file.slice(0, STAMP_BYTES),
          bytes -> takeMedia(name, Stamps.fragmentIn(bytes)),
          unreadable);
    } else if (Transfer.size(file) > Importer.MOST_BYTES) {
      Transfer.read(
          file.slice(0, STAMP_BYTES),
          bytes -> dialog.refuse(name, Message.of("import.error.size"), Stamps.fragmentIn(bytes)),
          unreadable);
    } else {
      Transfer.read(file, bytes -> dialog.open(name, bytes), unreadable);
    }
  }

  private void takeMedia(String name, @Nullable String origin) {
    dialog.refuse(
        name, Message.of(origin == null ? "import.error.binary" : "import.media"), origin);
  }
}
