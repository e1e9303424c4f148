package solitonlab.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.text.Message;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.share.Downloads;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.Store;
import solitonlab.ui.store.Unreadable;

/** Says on the spot what the browser has not stored, or cannot read, and offers it as a file. */
public final class StoreNotes {
  private final Lab lab;
  private final Store store;
  private final HTMLElement holder;
  private final Runnable save;
  private List<Object> shown = List.of();

  /** The action saves whatever this part of the page has made. */
  public StoreNotes(Lab lab, Store store, String holderId, Runnable save) {
    this.lab = lab;
    this.store = store;
    this.save = save;
    holder = Dom.byId(holderId);
    holder.setAttribute("role", "alert");
  }

  public void show(@Nullable Message refusal, List<Unreadable> unreadable) {
    List<Object> wanted = List.of(refusal == null, unreadable, lab.wording().language());
    if (wanted.equals(shown)) {
      return;
    }
    shown = wanted;
    Dom.clear(holder);
    Dom.show(holder, refusal != null || !unreadable.isEmpty());
    if (refusal != null) {
      HTMLElement note = note(lab.wording().text(refusal), save);
      Dom.find(note, ".delete").delete();
      Dom.scrollIntoView(note);
    }
    if (!unreadable.isEmpty()) {
      offer(unreadable);
    }
  }

  private void offer(List<Unreadable> unreadable) {
    List<String> keys = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (Unreadable entry : unreadable) {
      keys.add(entry.key());
      texts.add(entry.text());
    }
    HTMLElement note =
        note(
            lab.wording()
                .text("store.unreadable", "" + keys.size(), cause(unreadable.get(0).reason())),
            () ->
                Downloads.save(
                    FileNames.of("", "-unreadable.txt"), "text/plain", String.join("\n", texts)));
    Dom.onSecondClick(
        Dom.find(note, ".delete"),
        lab.wording()::texts,
        () -> {
          store.remove(keys);
          store.refresh();
        });
  }

  /** The usual message for a text that is cut short speaks of a link, so the store has its own. */
  private String cause(Message reason) {
    return lab.wording()
        .text(
            reason.id().equals("activity.error.cutShort") ? Message.of("store.cutShort") : reason);
  }

  private HTMLElement note(String text, Runnable saving) {
    HTMLElement note = Dom.fromTemplate("store-note-template");
    Dom.translate(note, lab.wording().texts());
    Dom.setText(Dom.find(note, "p"), text);
    Dom.onClick(Dom.find(note, ".save"), saving);
    holder.appendChild(note);
    return note;
  }
}
