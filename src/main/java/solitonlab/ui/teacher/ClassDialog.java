package solitonlab.ui.teacher;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.results.ClassResults;
import solitonlab.text.Message;
import solitonlab.text.Strings;
import solitonlab.text.Timestamps;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.lesson.LessonList;
import solitonlab.ui.lesson.StoreNotes;
import solitonlab.ui.share.Downloads;
import solitonlab.ui.share.Inbox;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.CollectedHandIns;
import solitonlab.ui.store.Store;

/** Takes a class's hand-ins, and shows them in one table for each activity. */
final class ClassDialog {
  static final String ID = "class";
  private static final int MOST_LISTED = 5;

  private final Lab lab;
  private final CollectedHandIns collected;
  private final StoreNotes notes;
  private final HTMLElement pasted = Dom.byId("class-pasted");
  private final HTMLElement mistakes = Dom.byId("class-mistakes");
  private List<Object> shown = List.of();

  ClassDialog(Lab lab, Store store) {
    this.lab = lab;
    collected = new CollectedHandIns(store);
    notes = new StoreNotes(lab, store, "class-store", this::saveFile);
    Dialogs.onOpen(
        ID,
        () -> {
          Dom.clear(mistakes);
          say("");
          show();
        });
    store.onChange(
        () -> {
          if (Dialogs.isOpen(ID) && show()) {
            sayCount(0);
          }
        });
    Dom.onClick("class-add", this::addPasted);
    Dom.on(pasted, "paste", event -> Window.setTimeout(this::addPasted, 0));
    Dom.onClick("class-save", this::saveFile);
    Dom.onClick("class-undo", this::undo);
    Dom.onSecondClick(Dom.byId("class-clear"), lab.wording()::texts, () -> remove(collected.all()));
  }

  /** Stores the course's solutions, which then mark the hand-ins of its earlier editions too. */
  void handedOut(Course course) {
    collected.noteAnswerKey(HandIn.answerKey(course.edition(), course.questions()));
  }

  /** Adds the hand-ins to the table, and says whether every delivery could be used. */
  boolean take(List<Inbox.Delivery> deliveries) {
    Dialogs.close(LessonList.DIALOG);
    Dialogs.open(ID);
    List<String> texts = new ArrayList<>();
    deliveries.forEach(delivery -> texts.add(delivery.text()));
    List<CollectedHandIns.Outcome> outcomes = collected.add(texts);
    List<String> complaints = new ArrayList<>();
    int repeated = 0;
    for (int i = 0; i < outcomes.size(); i++) {
      complaints.addAll(complaints(deliveries.get(i), outcomes.get(i)));
      repeated += outcomes.get(i).repeated();
    }
    Dom.clear(mistakes);
    for (int i = 0; i < Math.min(MOST_LISTED, complaints.size()); i++) {
      Dom.append(mistakes, "p", "mistake", complaints.get(i));
    }
    if (complaints.size() > MOST_LISTED) {
      Dom.append(
          mistakes,
          "p",
          "mistake",
          lab.wording().text("class.moreMistakes", "" + (complaints.size() - MOST_LISTED)));
    }
    show();
    sayCount(repeated);
    return complaints.isEmpty();
  }

  private List<String> complaints(Inbox.Delivery delivery, CollectedHandIns.Outcome outcome) {
    List<CollectedHandIns.Rejection> rejections = new ArrayList<>(outcome.rejections());
    if (rejections.isEmpty() && outcome.added() + outcome.repeated() == 0) {
      String id = ActivityText.isOne(delivery.text()) ? "class.activity" : "class.none";
      rejections.add(new CollectedHandIns.Rejection("", Message.of(id)));
    }
    List<String> complaints = new ArrayList<>();
    for (CollectedHandIns.Rejection rejection : rejections) {
      List<String> parts =
          new ArrayList<>(
              List.of(delivery.name(), rejection.name(), lab.wording().text(rejection.reason())));
      parts.removeIf(String::isEmpty);
      complaints.add(String.join(": ", parts));
    }
    return complaints;
  }

  private void addPasted() {
    if (take(List.of(new Inbox.Delivery("", Dom.value(pasted))))) {
      Dom.setValue(pasted, "");
    }
  }

  private void remove(List<HandIn> unwanted) {
    collected.remove(unwanted);
    show();
    say(
        unwanted.size() == 1
            ? lab.wording().text("class.removed", unwanted.get(0).name())
            : lab.wording().text("class.cleared"));
    Dom.byId("class-undo").focus();
  }

  private void undo() {
    collected.undo();
    if (!collected.canUndo()) {
      pasted.focus();
    }
    show();
    sayCount(0);
  }

  private void saveFile() {
    String day = Strings.split(Timestamps.now(), 'T').get(0);
    String name = FileNames.of(lab.wording().text("class.file") + " " + day, ".class.txt");
    Downloads.save(name, "text/plain", collected.asFile());
    say(lab.wording().text("class.saved", name));
  }

  private void sayCount(int repeated) {
    say(
        lab.wording()
            .text(
                repeated > 0 ? "class.repeated" : "class.count",
                "" + collected.all().size(),
                "" + repeated));
  }

  private static void say(String text) {
    Dom.setText(Dom.byId("class-status"), text);
  }

  /** Says whether the tables have changed. */
  private boolean show() {
    List<HandIn> all = collected.withAnswerKeys();
    notes.show(collected.refusal(), collected.unreadable());
    Dom.show(Dom.byId("class-undo"), collected.canUndo());
    Dom.show(Dom.byId("class-foot"), !all.isEmpty());
    List<Object> wanted = List.of(all, lab.wording().language());
    if (wanted.equals(shown)) {
      return false;
    }
    shown = wanted;
    HTMLElement holder = Dom.byId("class-results");
    Dom.clear(holder);
    for (ClassResults results : ClassResults.of(all, lab.wording().texts())) {
      holder.appendChild(
          new ClassTable(lab.wording().texts(), results, handIn -> remove(List.of(handIn)))
              .element());
    }
    return true;
  }
}
