package solitonlab.ui.lesson;

import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.lesson.Lesson;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.lesson.Step;
import solitonlab.text.EnumWords;
import solitonlab.text.Message;
import solitonlab.text.Strings;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** The card over the plot that asks a step's question and then explains the answer. */
public final class LessonCard {
  private static final String UNKNOWN = "lesson.unknown";

  private final Lab lab;
  private final LessonProgress guide;

  private LessonProgress.Phase shown = LessonProgress.Phase.PREDICTING;
  private String named = "";

  private LessonCard(Lab lab) {
    this.lab = lab;
    this.guide = new LessonProgress(lab);
  }

  public static void install(Lab lab) {
    LessonCard card = new LessonCard(lab);
    LessonList.install(lab, card::open);
    card.listen();
  }

  private void listen() {
    for (Step.Choice choice : Step.Choice.values()) {
      Dom.onClick(button(choice), () -> predict(choice));
    }
    Dom.onClick("lesson-skip", guide::explain);
    Dom.onClick("lesson-back", () -> move(-1));
    Dom.onClick("lesson-again", () -> move(0));
    Dom.onClick("lesson-forward", () -> move(1));
    Dom.onClick("lesson-next", () -> move(1));
    Dom.onClick("lesson-leave", this::leave);
    lab.onScenario(this::checkName);
    lab.onScenario(this::show);
    lab.onFrame(
        () -> {
          if (guide.phase() != shown) {
            show();
          }
        });
  }

  private void open(Step step) {
    guide.open(step);
    Dom.byId("lesson-question").focus();
  }

  /** Past either end of a lesson is the list of lessons. */
  private void move(int places) {
    Step next = guide.neighbour(places);
    if (next == null) {
      Dialogs.open(LessonList.DIALOG);
    } else {
      open(next);
    }
  }

  private void predict(Step.Choice choice) {
    guide.predict(choice);
    Dom.byId("lesson-result").focus();
    if (guide.phase() == LessonProgress.Phase.WATCHING) {
      // On a small or magnified screen the run would otherwise pass unseen, below the card.
      Dom.scrollIntoView(Dom.byId("wave-stage"));
    }
  }

  private void leave() {
    guide.leave();
    Dom.byId("open-lessons").focus();
  }

  private void checkName() {
    String name = (lab.view(Lessons.LESSON) + " " + lab.view(Lessons.STEP)).trim();
    if (name.isEmpty() || guide.step() != null) {
      lab.notices().clear(UNKNOWN);
    } else if (!name.equals(named)) {
      Notice notice = Notice.warning(Message.of(UNKNOWN, Strings.excerpt(name)));
      Runnable list = () -> Dialogs.open(LessonList.DIALOG);
      lab.notices().show(UNKNOWN, notice.withAction(Message.of("lessons.title"), list));
    }
    named = name;
  }

  private void show() {
    Step step = guide.step();
    Lesson lesson = step == null ? null : Lessons.named(step.lesson());
    shown = guide.phase();
    Dom.toggleClass(Dom.root(), "in-lesson", lesson != null);
    Dom.show(Dom.byId("lesson"), lesson != null);
    if (step == null || lesson == null) {
      return;
    }
    int steps = lesson.steps().size();
    write("lesson-title", lab.text(lesson.titleId()));
    write("lesson-place", lab.text("lesson.place", "" + step.number(), "" + steps));
    write("lesson-question", lab.text(step.questionId()));
    write("lesson-next", lab.text(step.number() < steps ? "lesson.next" : "lesson.finish"));
    for (Step.Choice choice : Step.Choice.values()) {
      Dom.setText(button(choice), lab.text(step.choiceId(choice)));
    }
    Dom.show(Dom.byId("lesson-altered"), guide.isAltered());
    showResult(step);
  }

  private void showResult(Step step) {
    boolean explained = shown == LessonProgress.Phase.EXPLAINED;
    boolean right = guide.prediction() == step.right();
    if (explained && Dom.hasFocus(Dom.byId("lesson-skip"))) {
      Dom.byId("lesson-result").focus();
    }
    Dom.show(Dom.byId("lesson-choices"), shown == LessonProgress.Phase.PREDICTING);
    Dom.show(Dom.byId("lesson-result"), shown != LessonProgress.Phase.PREDICTING);
    Dom.show(Dom.byId("lesson-skip"), !explained);
    Dom.show(Dom.byId("lesson-next"), explained);
    Dom.byId("lesson").setAttribute("data-verdict", !explained ? "" : right ? "right" : "wrong");
    String verdict = !explained ? "lesson.watch" : right ? "lesson.right" : "lesson.wrong";
    String quoted = step.choiceId(explained ? step.right() : guide.prediction());
    write("lesson-verdict", lab.text(verdict, lab.text(quoted)));
    write("lesson-why", explained ? lab.text(step.explanationId()) : "");
  }

  private static HTMLElement button(Step.Choice choice) {
    return Dom.byId("lesson-choice-" + EnumWords.of(choice));
  }

  private static void write(String id, String text) {
    Dom.setText(Dom.byId(id), text);
  }
}
