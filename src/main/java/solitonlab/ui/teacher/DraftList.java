package solitonlab.ui.teacher;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.Activity;
import solitonlab.text.Strings;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.LocalTime;
import solitonlab.ui.lesson.LessonList;
import solitonlab.ui.lesson.StoreNotes;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.Draft;
import solitonlab.ui.store.Drafts;
import solitonlab.ui.store.Store;

/** The drafts among the teacher's tools: the latest as a tile, and all of them in a list. */
final class DraftList {
  private final Lab lab;
  private final Drafts drafts;
  private final Consumer<Draft> edit;
  private final StoreNotes notes;

  /** The latest last. They can be brought back for as long as the page is open. */
  private final List<Draft> deleted = new ArrayList<>();

  private DraftList(Lab lab, Store store, Consumer<Draft> edit) {
    this.lab = lab;
    this.edit = edit;
    drafts = new Drafts(store);
    notes = new StoreNotes(lab, store, "teach-store", () -> {});
  }

  static void install(Lab lab, Store store, Consumer<Draft> edit) {
    DraftList list = new DraftList(lab, store, edit);
    Dialogs.onOpen(LessonList.DIALOG, list::show);
    store.onChange(
        () -> {
          if (Dialogs.isOpen(LessonList.DIALOG)) {
            list.show();
          }
        });
    Dom.onClick("teach-draft", list::openLatest);
    Dom.onClick("teach-undo", list::undo);
  }

  private void show() {
    List<Draft> written = drafts.written();
    Dom.show(Dom.byId("teach-draft"), !written.isEmpty());
    Dom.setText(Dom.byId("teach-draft-title"), written.isEmpty() ? "" : title(written.get(0)));
    HTMLElement holder = Dom.byId("teach-drafts");
    Dom.clear(holder);
    for (Draft draft : written) {
      HTMLElement row = Dom.fromTemplate("draft-template");
      Dom.setText(Dom.find(row, "strong"), title(draft));
      Dom.setText(Dom.find(row, "span"), LocalTime.of(draft.activity().revised()));
      Dom.setLabel(Dom.find(row, ".close"), lab.wording().text("teach.delete", title(draft)));
      Dom.onClick(Dom.find(row, ".open"), () -> open(draft));
      Dom.onClick(Dom.find(row, ".close"), () -> delete(draft));
      holder.appendChild(row);
    }
    Dom.show(Dom.byId("teach-earlier"), !written.isEmpty() || !deleted.isEmpty());
    Dom.say(
        Dom.byId("teach-undo"),
        deleted.isEmpty()
            ? ""
            : lab.wording().text("teach.undo", title(deleted.get(deleted.size() - 1))));
    notes.show(null, drafts.unreadable());
  }

  private String title(Draft draft) {
    Activity activity = draft.activity();
    String title =
        activity.title().isBlank()
            ? Strings.excerpt(activity.steps().get(0).text())
            : activity.title();
    return title.isBlank() ? lab.wording().text("activity.untitled") : title;
  }

  private void openLatest() {
    List<Draft> written = drafts.written();
    if (!written.isEmpty()) {
      open(written.get(0));
    }
  }

  private void open(Draft draft) {
    Dialogs.close(LessonList.DIALOG);
    edit.accept(draft);
  }

  private void delete(Draft draft) {
    deleted.add(draft);
    draft.delete();
    show();
    Dom.byId("teach-undo").focus();
  }

  private void undo() {
    deleted.remove(deleted.size() - 1).save();
    show();
    Dom.find(Dom.byId("teach-earlier"), "summary").focus();
  }
}
