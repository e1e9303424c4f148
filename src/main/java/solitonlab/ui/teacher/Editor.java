package solitonlab.ui.teacher;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.lesson.Course;
import solitonlab.text.Message;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.lesson.LessonCard;
import solitonlab.ui.lesson.LessonProgress;
import solitonlab.ui.lesson.StoreNotes;
import solitonlab.ui.share.Downloads;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;
import solitonlab.ui.store.Draft;
import solitonlab.ui.store.Drafts;
import solitonlab.ui.store.Store;

/** The column in which a teacher writes an activity, beside the simulation of the step in hand. */
final class Editor {
  private static final String NOTICE = "editor";

  private final Lab lab;
  private final Drafts drafts;
  private final Store tab;
  private final LessonProgress progress;
  private final Consumer<Course> handOut;
  private final StepForm form;
  private final Capture capture;
  private final StoreNotes notes;

  /** The draft in hand. It stays so during a preview, when the editor is closed. */
  private @Nullable Draft current;

  private boolean isOpen;
  private boolean started;

  Editor(Lab lab, Store device, Store tab, LessonProgress progress, Consumer<Course> handOut) {
    this.lab = lab;
    this.tab = tab;
    this.progress = progress;
    this.handOut = handOut;
    drafts = new Drafts(device);
    form = new StepForm(lab);
    capture = new Capture(lab, this::draft, form);
    notes = new StoreNotes(lab, device, "editor-store", this::saveFile);
    device.onChange(this::followOtherTab);
    listen();
  }

  /** A new activity, whose first step is what the screen shows. */
  void begin() {
    edit(drafts.begin(lab.scenario()));
  }

  /** An old link must not undo the corrections that were made since. */
  void edit(Activity activity) {
    Draft later = drafts.laterThan(activity);
    edit(later == null ? drafts.takeUp(activity) : later);
    if (later != null && !later.activity().tidied().steps().equals(activity.steps())) {
      Notice notice = Notice.info(Message.of("editor.later.draft"));
      lab.notices()
          .show(
              NOTICE,
              notice.withAction(
                  Message.of("editor.later.link"), () -> edit(drafts.takeUp(activity))));
    }
  }

  void edit(Draft next) {
    if (current == null || !current.key().equals(next.key())) {
      dropIfBlank();
      current = next;
    }
    resume();
  }

  private Draft draft() {
    return Objects.requireNonNull(current);
  }

  private void resume() {
    draft().follow();
    isOpen = true;
    showSettings(false);
    turnTo(draft().index());
    Dom.byId(draft().hasWords() ? "editor-text" : "editor-title").focus();
  }

  private void listen() {
    Dom.on(
        Dom.byId("editor-title"),
        "input",
        event -> {
          draft().setTitle(Dom.value(Dom.byId("editor-title")));
          showStored();
        });
    for (String type : List.of("input", "change")) {
      Dom.on(
          Dom.byId("editor-step"),
          type,
          event -> {
            if (!Dom.isIn(event, "#editor-simulation")) {
              typed();
            }
          });
    }
    Dom.onClick("editor-add", this::add);
    Dom.onClick("editor-earlier", () -> move(-1));
    Dom.onClick("editor-later", () -> move(1));
    Dom.onClick("editor-remove", this::remove);
    Dom.onClick("editor-show-steps", () -> showSettings(false));
    Dom.onClick("editor-show-settings", () -> showSettings(true));
    Dom.onClick("editor-preview", this::preview);
    Dom.onClick("editor-done", this::finish);
    Dom.onClick(
        "editor-close",
        () -> {
          close();
          dropIfBlank();
          Dom.byId("open-lessons").focus();
        });
    Dom.onClick(
        "lesson-edit",
        () -> {
          draft().select(progress.number() - 1);
          resume();
        });
    lab.onScenario(this::follow);
    lab.wording()
        .onChange(
            () -> {
              if (isOpen) {
                show();
              }
            });
  }

  private void follow() {
    if (!started) {
      started = true;
      Window.setTimeout(this::reopen, 0);
    }
    if (isOpen && progress.course() != null) {
      close();
    } else if (isOpen) {
      capture.follow();
      showStored();
    }
  }

  private void followOtherTab() {
    if (isOpen && draft().follow()) {
      capture.refresh();
      show();
    } else if (isOpen) {
      showStored();
    }
  }

  private void reopen() {
    Draft open = Draft.reopened(drafts, tab, ActivityStep.captured(lab.scenario()));
    if (open != null && progress.course() == null) {
      edit(open);
    }
  }

  private void close() {
    isOpen = false;
    capture.release();
    draft().noteOpen(tab, false);
    lab.notices().clear(NOTICE);
    showSettings(false);
  }

  /** Deletes a draft without words, which the list of drafts would never show. */
  private void dropIfBlank() {
    lab.notices().clear(NOTICE);
    if (current != null) {
      current.follow();
      if (!current.hasWords()) {
        current.delete();
      }
    }
  }

  private void showSettings(boolean settings) {
    Dom.show(Dom.byId("editor"), isOpen);
    Dom.toggleClass(Dom.root(), "is-writing", isOpen && !settings);
    Dom.setState(Dom.byId("editor-show-steps"), "aria-pressed", !settings);
    Dom.setState(Dom.byId("editor-show-settings"), "aria-pressed", settings);
  }

  private void typed() {
    form.suggestWaiting(draft().step());
    draft().setStep(form.read(draft().step()));
    form.arrange(draft().step());
    Dom.clear(Dom.byId("editor-flaw"));
    lab.notices().clear(NOTICE);
    showStored();
  }

  private void turnTo(int index) {
    draft().select(index);
    capture.display(false);
    show();
  }

  private void add() {
    draft().insert(draft().index() + 1, ActivityStep.showing(lab.scenario()));
    turnTo(draft().index());
    Dom.byId("editor-text").focus();
  }

  private void move(int places) {
    draft().move(places);
    show();
  }

  private void remove() {
    Message removed = Message.of("editor.removed", "" + (draft().index() + 1));
    Runnable putBack = draft().remove();
    turnTo(draft().index());
    Runnable undo =
        () -> {
          putBack.run();
          resume();
        };
    lab.notices().show(NOTICE, Notice.info(removed).withAction(Message.of("form.undo"), undo));
  }

  /** Saves the draft as it is, with its unfinished steps and unused options. */
  private void saveFile() {
    Activity activity = draft().activity();
    Downloads.save(
        FileNames.of(activity.title(), ".activity.txt"),
        "text/plain",
        ActivityText.write(activity));
  }

  private void showStored() {
    notes.show(draft().refusal(), List.of());
    Dom.show(Dom.byId("editor-kept"), draft().refusal() == null);
  }

  private void preview() {
    progress.preview(Course.of(draft().activity()), draft().index() + 1);
    LessonCard.focus();
  }

  private void finish() {
    Activity.Flaw flaw = draft().activity().flaw();
    if (flaw == null) {
      handOut.accept(Course.of(draft().activity()));
      return;
    }
    showSettings(false);
    if (flaw.index() != draft().index()) {
      turnTo(flaw.index());
    }
    Dom.setText(Dom.byId("editor-flaw"), lab.wording().text(flaw.message()));
  }

  private void show() {
    Dom.setValue(Dom.byId("editor-title"), draft().activity().title());
    HTMLElement list = Dom.byId("editor-steps");
    Dom.clear(list);
    for (int i = 0; i < draft().size(); i++) {
      int index = i;
      HTMLElement button = Dom.append(list, "button", "", "" + (i + 1));
      button.setAttribute(
          "aria-label", lab.wording().text("lesson.place", "" + (i + 1), "" + draft().size()));
      Dom.setState(button, "aria-pressed", (i == draft().index()));
      Dom.onClick(
          button,
          () -> {
            turnTo(index);
            Dom.find(list, "[aria-pressed=true]").focus();
          });
    }
    Dom.setText(
        Dom.byId("editor-place"),
        lab.wording().text("lesson.place", "" + (draft().index() + 1), "" + draft().size()));
    Dom.show(Dom.byId("editor-add"), draft().size() < Activity.MOST_STEPS);
    Dom.setState(Dom.byId("editor-earlier"), "aria-disabled", (draft().index() == 0));
    Dom.setState(
        Dom.byId("editor-later"), "aria-disabled", (draft().index() == draft().size() - 1));
    showStored();
    Dom.clear(Dom.byId("editor-flaw"));
    form.write(draft().step());
    draft().noteOpen(tab, true);
  }
}
