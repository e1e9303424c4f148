package solitonlab.ui.lesson;

import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.Question;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.activity.Verdict;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.text.EnumWords;
import solitonlab.text.Message;
import solitonlab.text.Strings;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;
import solitonlab.ui.store.Notebook;
import solitonlab.ui.store.Store;

/** The card beside the wave that asks a step's question and then explains the answer. */
public final class LessonCard {
  private static final String UNKNOWN = "lesson.unknown";

  private final Lab lab;
  private final LessonProgress progress;
  private final Notebook notebook;
  private final AnswerForm form;
  private final StepControls controls;
  private final StoreNotes notes;
  private LessonProgress.Phase shown = LessonProgress.Phase.ASKING;
  private String named = "";
  private boolean stale;

  private LessonCard(
      Lab lab, PlotArea plots, LessonProgress progress, Notebook notebook, Store store) {
    this.lab = lab;
    this.progress = progress;
    this.notebook = notebook;
    form = new AnswerForm(lab, this::answer, progress::jot);
    controls = new StepControls(lab, plots);
    notes = new StoreNotes(lab, store, "lesson-store", this::rescue);
  }

  public static void install(
      Lab lab, PlotArea plots, LessonProgress progress, Notebook notebook, Store store) {
    LessonCard card = new LessonCard(lab, plots, progress, notebook, store);
    card.listen();
    ClaimDialog.install(
        lab,
        notebook,
        progress,
        () -> {
          card.show();
          focus();
        });
    SummaryDialog.install(
        lab, notebook, card::startOver, number -> card.move(number - progress.number()));
  }

  /** For those who read by ear or by keyboard, when a step has opened. */
  public static void focus() {
    Dom.byId("lesson-question").focus();
    Dom.scrollIntoView(Dom.byId("lesson-ask"));
  }

  private void listen() {
    Dom.onClick("lesson-skip", progress::explain);
    Dom.onClick("lesson-back", () -> move(-1));
    Dom.onClick("lesson-forward", () -> move(1));
    Dom.onClick("lesson-next", () -> move(1));
    Dom.onClick(
        "lesson-again",
        () -> {
          progress.again();
          focus();
        });

    Dom.onClick(
        "lesson-leave",
        () -> {
          progress.leave();
          Dom.byId("open-lessons").focus();
        });
    lab.onScenario(this::checkName);
    lab.onScenario(this::show);
    notebook.onChange(
        () -> {
          stale = true;
          lab.redraw();
        });
    lab.onFrame(
        () -> {
          if (stale || progress.phase() != shown) {
            show();
          }
        });
  }

  /** Saves work that the browser won't store. The summary does it, since it asks for the name. */
  private void rescue() {
    Dialogs.open(SummaryDialog.ID);
    Dom.byId("summary-save").click();
  }

  private void startOver() {
    progress.startOver();
    focus();
  }

  /** Before the first step is the list of lessons, and after the last the summary. */
  private void move(int places) {
    if (progress.move(places)) {
      focus();
    } else {
      Dialogs.open(places < 0 ? LessonList.DIALOG : SummaryDialog.ID);
    }
  }

  private void answer(String given) {
    progress.answer(given);
    show();
    Dom.byId("lesson-result").focus();
    if (progress.phase() == LessonProgress.Phase.WATCHING) {
      // On a small or magnified screen the run would otherwise pass unseen.
      Dom.scrollIntoView(Dom.byId("wave-stage"));
    }
  }

  private void checkName() {
    String name = (lab.view(Lessons.LESSON) + " " + lab.view(Lessons.STEP)).trim();
    String whole = name + lab.view(Activity.KEY);
    Message mistake = progress.mistake();
    if (whole.isEmpty() || progress.step() != null) {
      lab.notices().clear(UNKNOWN);
    } else if (!whole.equals(named)) {
      Notice notice =
          Notice.warning(mistake == null ? Message.of(UNKNOWN, Strings.excerpt(name)) : mistake);
      Runnable list = () -> Dialogs.open(LessonList.DIALOG);
      lab.notices().show(UNKNOWN, notice.withAction(Message.of("lessons.title"), list));
    }
    named = whole;
  }

  private void show() {
    Course course = progress.course();
    ActivityStep step = progress.step();
    shown = progress.phase();
    stale = false;
    Dom.show(Dom.byId("lesson"), step != null);
    controls.follow(step, progress.awaitsPrediction());
    if (course == null || step == null) {
      return;
    }
    int number = progress.number();
    int steps = course.activity().steps().size();
    write("lesson-title", course.title(lab.wording().texts()));
    write("lesson-place", lab.wording().text("lesson.place", "" + number, "" + steps));
    write("lesson-question", step.text());
    write("lesson-next", lab.wording().text(number < steps ? "lesson.next" : "lesson.finish"));
    Dom.show(Dom.byId("lesson-altered"), step.controls().isEmpty() && progress.isAltered());
    String changed = notebook.answer(number).isEmpty() ? "lesson.changed" : "lesson.corrected";
    Reply earlier = notebook.beforeChange(number);
    Dom.say(
        Dom.byId("lesson-changed"),
        earlier == null ? "" : lab.wording().text(changed, earlier.inWords()));
    Dom.show(Dom.byId("lesson-rehearsal"), notebook.isRehearsal());
    Dom.show(Dom.byId("lesson-claim"), !notebook.isRehearsal() && !notebook.stored().isEmpty());
    notes.show(notebook.refusal(), notebook.unreadable());
    Dom.show(Dom.byId("lesson-edit"), progress.isPreview());
    form.show(
        notebook.workId() + " " + notebook.isRehearsal() + " " + number,
        step.question(),
        notebook.answer(number),
        shown == LessonProgress.Phase.ASKING);
    showResult(step);
  }

  private void showResult(ActivityStep step) {
    boolean explained = shown == LessonProgress.Phase.EXPLAINED;
    Question question = step.question();
    Verdict verdict = explained ? question.judge(progress.answer()) : Verdict.OPEN;
    if (explained && Dom.hasFocus(Dom.byId("lesson-skip"))) {
      Dom.byId("lesson-result").focus();
    }
    Dom.show(Dom.byId("lesson-result"), shown != LessonProgress.Phase.ASKING);
    Dom.show(Dom.byId("lesson-skip"), !explained);
    Dom.show(Dom.byId("lesson-next"), explained);
    Dom.byId("lesson")
        .setAttribute("data-verdict", verdict == Verdict.OPEN ? "" : EnumWords.of(verdict));
    String said = question.inWords(progress.answer());
    write(
        "lesson-verdict",
        switch (verdict) {
          case RIGHT -> lab.wording().text("lesson.right");
          case WRONG -> lab.wording().text("lesson.wrong", question.solution());
          case OPEN ->
              step.asks()
                  ? lab.wording().text(explained ? "lesson.noted" : "lesson.watch", said)
                  : "";
        });
    write("lesson-why", explained ? step.explanation() : "");
    String first = notebook.answer(progress.number());
    boolean revised = !first.isEmpty() && !first.equals(progress.answer());
    Dom.say(
        Dom.byId("lesson-first"),
        revised && !notebook.isRehearsal()
            ? lab.wording().text("lesson.first", question.inWords(first))
            : "");
  }

  private static void write(String id, String text) {
    Dom.setText(Dom.byId(id), text);
  }
}
