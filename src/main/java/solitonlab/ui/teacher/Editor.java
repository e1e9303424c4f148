package solitonlab.ui.teacher;

import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.lesson.Course;
import solitonlab.text.Message;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.lesson.LessonCard;
import solitonlab.ui.lesson.LessonProgress;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** The column in which a teacher writes an activity, beside the simulation of the step in hand. */
final class Editor {
  private static final String NOTICE = "editor";

  private final Lab lab;
  private final Draft draft;
  private final LessonProgress progress;
  private final Consumer<Course> handOut;
  private final StepForm form;
  private final Capture capture;
  private boolean isOpen;
  private boolean started;

  Editor(Lab lab, Draft draft, LessonProgress progress, Consumer<Course> handOut) {
    this.lab = lab;
    this.draft = draft;
    this.progress = progress;
    this.handOut = handOut;
    form = new StepForm(lab);
    capture = new Capture(lab, draft);
    listen();
  }

  /** A new activity, whose first step is what the screen shows. */
  void begin() {
    edit(Draft.blank(lab.scenario()));
  }

  void edit(Activity activity) {
    replace(activity);
    resume();
  }

  void resume() {
    isOpen = true;
    showSettings(false);
    turnTo(draft.index());
    Dom.byId(draft.hasWords() ? "editor-text" : "editor-title").focus();
  }

  private void listen() {
    Dom.on(
        Dom.byId("editor-title"),
        "input",
        event -> draft.setTitle(Dom.value(Dom.byId("editor-title"))));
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
          Dom.byId("open-lessons").focus();
        });
    Dom.onClick(
        "lesson-edit",
        () -> {
          draft.select(progress.number() - 1);
          resume();
        });
    lab.onScenario(this::follow);
    lab.onLanguage(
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
    }
  }

  private void reopen() {
    if (progress.course() == null && draft.reopens(ActivityStep.captured(lab.scenario()))) {
      resume();
    }
  }

  private void close() {
    isOpen = false;
    capture.release();
    draft.setOpen(false);
    lab.notices().clear(NOTICE);
    showSettings(false);
  }

  private void showSettings(boolean settings) {
    Dom.show(Dom.byId("editor"), isOpen);
    Dom.toggleClass(Dom.root(), "is-writing", isOpen && !settings);
    Dom.byId("editor-show-steps").setAttribute("aria-pressed", "" + !settings);
    Dom.byId("editor-show-settings").setAttribute("aria-pressed", "" + settings);
  }

  private void replace(Activity next) {
    capture.release();
    draft.takeUp(next);
  }

  private void offerUndo() {
    Activity earlier = draft.activity();
    int index = draft.index();
    Runnable undo =
        () -> {
          lab.notices().clear(NOTICE);
          capture.release();
          draft.replace(earlier);
          draft.select(index);
          resume();
        };
    lab.notices()
        .show(
            NOTICE,
            Notice.info(Message.of("editor.removed", "" + (index + 1)))
                .withAction(Message.of("form.undo"), undo));
  }

  private void typed() {
    form.suggestWaiting(draft.step());
    draft.setStep(form.read(draft.step()));
    form.arrange(draft.step());
    Dom.clear(Dom.byId("editor-flaw"));
    lab.notices().clear(NOTICE);
  }

  private void turnTo(int index) {
    capture.release();
    draft.select(index);
    capture.display(false);
    show();
  }

  private void add() {
    draft.add(lab.scenario());
    capture.begin();
    show();
    Dom.byId("editor-text").focus();
  }

  private void move(int places) {
    draft.move(places);
    show();
  }

  private void remove() {
    capture.release();
    offerUndo();
    draft.remove();
    turnTo(draft.index());
  }

  private void preview() {
    capture.release();
    progress.preview(Course.of(draft.activity()), draft.index() + 1);
    LessonCard.focus();
  }

  private void finish() {
    Activity.Flaw flaw = draft.activity().flaw();
    if (flaw == null) {
      handOut.accept(Course.of(draft.activity()));
      return;
    }
    showSettings(false);
    if (flaw.index() != draft.index()) {
      turnTo(flaw.index());
    }
    Dom.setText(Dom.byId("editor-flaw"), lab.text(flaw.message()));
  }

  private void show() {
    Dom.setValue(Dom.byId("editor-title"), draft.activity().title());
    HTMLElement list = Dom.byId("editor-steps");
    Dom.clear(list);
    for (int i = 0; i < draft.size(); i++) {
      int index = i;
      HTMLElement button = Dom.append(list, "button", "", "" + (i + 1));
      button.setAttribute("aria-label", lab.text("lesson.place", "" + (i + 1), "" + draft.size()));
      button.setAttribute("aria-pressed", "" + (i == draft.index()));
      Dom.onClick(
          button,
          () -> {
            turnTo(index);
            Dom.find(list, "[aria-pressed=true]").focus();
          });
    }
    Dom.setText(
        Dom.byId("editor-place"),
        lab.text("lesson.place", "" + (draft.index() + 1), "" + draft.size()));
    Dom.show(Dom.byId("editor-add"), draft.size() < Activity.MOST_STEPS);
    Dom.byId("editor-earlier").setAttribute("aria-disabled", "" + (draft.index() == 0));
    Dom.byId("editor-later")
        .setAttribute("aria-disabled", "" + (draft.index() == draft.size() - 1));
    Dom.setText(
        Dom.byId("editor-kept"), lab.text(draft.isLasting() ? "editor.kept" : "editor.notKept"));
    Dom.clear(Dom.byId("editor-flaw"));
    form.write(draft.step());
    draft.setOpen(true);
  }
}
