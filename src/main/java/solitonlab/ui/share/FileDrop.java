package solitonlab.ui.share;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.file.File;
import org.teavm.jso.file.FileList;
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
  /** Our own exports that hold no table. The link is near the start or the end. */
  private static final List<String> MEDIA = List.of(".png", ".svg", ".mp4", ".webm");

  private static final int STAMP_BYTES = 3 * Fragment.MAX_LENGTH;

  /** The start of a text tells whether it is for the inbox. */
  private static final int TELLING_BYTES = 2000;

  private final Lab lab;
  private final ImportDialog dialog;
  private final Inbox inbox;

  private FileDrop(Lab lab, ImportDialog dialog, Inbox inbox) {
    this.inbox = inbox;
    this.lab = lab;
    this.dialog = dialog;
  }

  static void install(Lab lab, ImportDialog dialog, Inbox inbox) {
    FileDrop drop = new FileDrop(lab, dialog, inbox);
    offerPicker("import-choose", "import-file", drop::sort);
    offerPicker("teach-open", "classroom-files", drop::deliver);
    Dom.onClick("class-choose", Dom.byId("classroom-files")::click);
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
            drop.sort(listed(Transfer.files(event)));
          }
        });
    Dom.on(HTMLDocument.current(), "paste", drop::pasted);
  }

  private static void offerPicker(String buttonId, String pickerId, Consumer<List<File>> use) {
    HTMLInputElement picker = Dom.input(pickerId);
    Dom.onClick(buttonId, picker::click);
    Dom.on(
        picker,
        "change",
        event -> {
          use.accept(listed(picker.getFiles()));
          picker.setValue("");
        });
  }

  private static List<File> listed(FileList files) {
    List<File> list = new ArrayList<>();
    for (int i = 0; i < files.getLength(); i++) {
      list.add(files.item(i));
    }
    return list;
  }

  private void pasted(Event event) {
    boolean elsewhere = Dom.isIn(event, "dialog:not(#import-dialog)");
    if (Dom.isTyping(event) || elsewhere) {
      return;
    }
    String text = Transfer.pastedText(event);
    event.preventDefault();
    if (text.trim().isEmpty()) {
      sort(listed(Transfer.files(event)));
    } else if (inbox.knows(text.substring(0, Math.min(text.length(), TELLING_BYTES)))) {
      inbox.take(List.of(new Inbox.Delivery("", text)));
    } else if (text.contains("#") && text.contains("=") && !text.trim().contains("\n")) {
      Dialogs.close(ImportDialog.ID);
      lab.openLink(text.trim());
    } else {
      dialog.open("", text.getBytes(StandardCharsets.UTF_8));
    }
  }

  /**
   * Files that come together stay together. The import has room for one table, and gets the first.
   */
  private void sort(List<File> files) {
    readAll(
        files,
        TELLING_BYTES,
        starts -> {
          boolean forInbox = inbox.takesAll();
          for (Inbox.Delivery start : starts) {
            forInbox = forInbox || inbox.knows(start.text());
          }
          if (forInbox) {
            deliver(files);
          } else {
            take(files.get(0));
          }
        });
  }

  private void deliver(List<File> files) {
    readAll(files, Inbox.MOST_BYTES, inbox::take);
  }

  /** Hands over the start of each file, once all are read. One that cannot be read is empty. */
  private static void readAll(
      List<File> files, int mostBytes, Consumer<List<Inbox.Delivery>> then) {
    List<Inbox.Delivery> read = new ArrayList<>();
    for (File file : files) {
      Consumer<String> arrive =
          text -> {
            read.add(new Inbox.Delivery(file.getName(), text));
            if (read.size() == files.size()) {
              then.accept(read);
            }
          };
      Transfer.read(
          file.slice(0, mostBytes),
          bytes -> arrive.accept(new String(bytes, StandardCharsets.UTF_8)),
          () -> arrive.accept(""));
    }
  }

  private void take(File file) {
    String name = file.getName();
    Runnable unreadable = () -> dialog.refuse(name, Message.of("import.error.unreadable"), null);
    String ending = Strings.lowerCase(name.substring(Math.max(0, name.lastIndexOf('.'))));
    if (MEDIA.contains(ending)) {
      Transfer.read(
          Transfer.joined("", JSArray.of(file.slice(0, STAMP_BYTES), file.slice(-STAMP_BYTES))),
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
