package solitonlab.ui.share;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.file.File;
import org.teavm.jso.file.FileList;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.exporting.Stamps;
import solitonlab.scenario.importing.Importer;
import solitonlab.scenario.importing.PastedText;
import solitonlab.text.Message;
import solitonlab.text.Strings;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** Takes whatever is chosen, dropped or pasted on the page to the part that can use it. */
final class FileDrop {
  private static final String NOTICE = "drop";

  /** The endings of pages, pictures and videos. */
  private static final List<String> NO_TABLES =
      Strings.split(
          "html htm pdf png svg jpg jpeg gif webp avif heic bmp tif tiff mp4 webm mov", ' ');

  /** Room for the longest link, with its ampersands escaped. */
  private static final int STAMP_BYTES = 3 * Fragment.MAX_LENGTH;

  /** The start of a text tells whether it is for the inbox. */
  private static final int TELLING_BYTES = 20_000;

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
    offerPicker("import-choose", "import-file", files -> drop.sort(files, drop::importFile));
    offerPicker("teach-open", "classroom-files", drop::chosenForClass);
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
            drop.sort(listed(Transfer.files(event)), drop::dropped);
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
    List<File> files = listed(Transfer.files(event));
    // A spreadsheet adds a picture to its cells, and a file manager adds the name to its file.
    if (text.isBlank() || (!files.isEmpty() && text.startsWith(files.get(0).getName()))) {
      sort(files, this::dropped);
    } else if (inbox.knows(text.substring(0, Math.min(text.length(), TELLING_BYTES)))) {
      inbox.take(List.of(new Inbox.Delivery("", text)));
    } else {
      use(text);
    }
  }

  private void use(String text) {
    PastedText pasted = new PastedText(text);
    String link = pasted.link();
    Scenario withEquation = pasted.asEquation(lab.scenario());
    Scenario withWave = pasted.asWave(lab.scenario());
    if (link != null) {
      openLink(link);
    } else if (withEquation != null) {
      edit(withEquation, "drop.equation");
    } else if (withWave != null) {
      edit(withWave, "drop.wave");
    } else if (pasted.mayBeTable() || Dialogs.isOpen(ImportDialog.ID)) {
      dialog.open("", text.getBytes(StandardCharsets.UTF_8));
    } else {
      tell(Notice.warning(Message.of("drop.unknown", Strings.excerpt(pasted.text()))));
    }
  }

  private void edit(Scenario edited, String reportId) {
    lab.edit(edited);
    tell(Notice.info(Message.of(reportId)));
  }

  /** Activities and hand-ins go to the inbox together. Of other files only the first is used. */
  private void sort(List<File> files, Consumer<File> other) {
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
            other.accept(files.get(0));
          }
        });
  }

  /** An activity may also have been handed out as a saved page. */
  private void chosenForClass(List<File> files) {
    if (files.size() == 1 && holdsNoTable(files.get(0)) && !inbox.takesAll()) {
      open(files.get(0));
    } else {
      deliver(files);
    }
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

  private void dropped(File file) {
    if (Dialogs.isOpen(ImportDialog.ID) && !holdsNoTable(file)) {
      importFile(file);
    } else {
      open(file);
    }
  }

  /** What is dropped on the page does at once what it is for. Only a table needs the dialog. */
  private void open(File file) {
    readEnds(
        file,
        bytes -> {
          String link = Stamps.fragmentIn(bytes);
          if (link == null && holdsNoTable(file)) {
            tell(Notice.warning(Message.of("drop.noLink", Strings.excerpt(file.getName()))));
          } else if (link == null) {
            importFile(file);
          } else {
            Scenario before = lab.scenario();
            openLink(link);
            if (!holdsNoTable(file)) {
              offerTable(file, before);
            }
          }
        });
  }

  /** An exported table may have been meant for the simulation that was on show before. */
  private void offerTable(File file, Scenario before) {
    Runnable instead =
        () -> {
          lab.notices().clear(NOTICE);
          lab.open(before);
          importFile(file);
        };
    tell(
        Notice.info(Message.of("drop.opened", Strings.excerpt(file.getName())))
            .withAction(Message.of("drop.importInstead"), instead));
  }

  /** The dialog says why a file gives no table, and offers the link that the file holds. */
  private void importFile(File file) {
    String name = file.getName();
    if (holdsNoTable(file)) {
      readEnds(
          file,
          bytes -> {
            String link = Stamps.fragmentIn(bytes);
            dialog.refuse(
                name, Message.of(link == null ? "import.error.binary" : "import.media"), link);
          });
    } else if (Transfer.size(file) > Importer.MOST_BYTES) {
      readEnds(
          file,
          bytes -> dialog.refuse(name, Message.of("import.error.size"), Stamps.fragmentIn(bytes)));
    } else {
      Transfer.read(file, bytes -> dialog.open(name, bytes), () -> refuseUnreadable(file));
    }
  }

  /** Reads the start and the end of a file, since its link is near one of them. */
  private void readEnds(File file, Consumer<byte[]> then) {
    Transfer.read(
        Transfer.joined("", JSArray.of(file.slice(0, STAMP_BYTES), file.slice(-STAMP_BYTES))),
        then,
        () -> refuseUnreadable(file));
  }

  private void refuseUnreadable(File file) {
    dialog.refuse(file.getName(), Message.of("import.error.unreadable"), null);
  }

  private static boolean holdsNoTable(File file) {
    String name = Strings.lowerCase(file.getName());
    return NO_TABLES.contains(name.substring(name.lastIndexOf('.') + 1));
  }

  private void openLink(String link) {
    clearTheView();
    lab.openLink(link);
  }

  private void tell(Notice notice) {
    clearTheView();
    lab.notices().show(NOTICE, notice);
  }

  /** An open dialog would hide what happens next. */
  private void clearTheView() {
    lab.notices().clear(NOTICE);
    Dom.all(Dom.root(), "dialog[open]").forEach(open -> Dialogs.close(open.getId()));
  }
}
