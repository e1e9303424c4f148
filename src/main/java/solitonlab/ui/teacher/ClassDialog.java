package solitonlab.ui.teacher;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.activity.ClassResults;
import solitonlab.scenario.activity.HandIn;
import solitonlab.text.Message;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.lesson.LessonList;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Store;

/** Takes a class's hand-ins, and shows them in one table for each activity. */
final class ClassDialog {
  static final String ID = "class";

  private static final int MOST_LISTED = 5;

  private final Lab lab;
  private final Store store;
  private final HTMLElement pasted = Dom.byId("class-pasted");
  private @Nullable Collected collected;

  ClassDialog(Lab lab, Store store) {
    this.lab = lab;
    this.store = store;
    Dialogs.onOpen(
        ID,
        () -> {
          Dom.clear(Dom.byId("class-mistakes"));
          Dom.clear(Dom.byId("class-status"));
          show();
        });
    Dom.onClick("class-add", this::addPasted);
    Dom.on(pasted, "paste", event -> Window.setTimeout(this::addPasted, 0));
    Dom.onSecondClick(Dom.byId("class-clear"), lab::texts, () -> remove(collected().all()));
  }

  /** Says whether all of the text could be used. The name is a file's, or empty. */
  boolean take(String name, String text) {
    Dialogs.close(LessonList.DIALOG);
    Dialogs.open(ID);
    Collected.Outcome outcome = collected().add(text);
    List<Message> mistakes = new ArrayList<>(outcome.mistakes());
    if (mistakes.isEmpty() && outcome.added() + outcome.repeated() == 0) {
      mistakes.add(Message.of(ActivityText.isOne(text) ? "class.activity" : "class.none"));
    }
    for (int i = 0; i < Math.min(MOST_LISTED, mistakes.size()); i++) {
      String whose = i < outcome.names().size() && name.isEmpty() ? outcome.names().get(i) : name;
      Dom.append(
          Dom.byId("class-mistakes"),
          "p",
          "mistake",
          (whose.isEmpty() ? "" : whose + ": ") + lab.text(mistakes.get(i)));
    }
    Dom.setText(
        Dom.byId("class-status"),
        lab.text(
            outcome.repeated() > 0 ? "class.repeated" : "class.count",
            "" + collected().all().size(),
            "" + outcome.repeated()));
    show();
    return mistakes.isEmpty();
  }

  private Collected collected() {
    if (collected == null) {
      collected = new Collected(store);
    }
    return collected;
  }

  private void addPasted() {
    Dom.clear(Dom.byId("class-mistakes"));
    if (take("", Dom.value(pasted))) {
      Dom.setValue(pasted, "");
    }
  }

  private void remove(List<HandIn> unwanted) {
    pasted.focus();
    collected().remove(unwanted);
    Dom.setText(Dom.byId("class-status"), lab.text("class.count", "" + collected().all().size()));
    show();
  }

  private void show() {
    HTMLElement holder = Dom.byId("class-results");
    Dom.clear(holder);
    for (ClassResults results : ClassResults.of(collected().all())) {
      holder.appendChild(
          new ClassTable(lab.texts(), results).element(handIn -> remove(List.of(handIn))));
    }
    Dom.show(Dom.byId("class-foot"), holder.hasChildNodes());
  }
}
