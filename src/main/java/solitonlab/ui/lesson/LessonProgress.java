package solitonlab.ui.lesson;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.model.read.Constants;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.Question;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.read.Parameter;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Leap;
import solitonlab.ui.state.Notice;
import solitonlab.ui.state.PlaybackKeys;
import solitonlab.ui.store.Notebook;

/** Where the student is in a course: being asked, watching the run, or reading the answer. */
public final class LessonProgress {
  enum Phase {
    ASKING,
    WATCHING,
    EXPLAINED
  }

  private static final String REHEARSED = "rehearsed";

  private final Lab lab;
  private final Notebook notebook;
  private final CourseFinder finder;
  private Scenario keys = Scenario.DEFAULT;
  private String language = "";
  private @Nullable Course course;
  private @Nullable Message mistake;
  private int number;
  private Phase phase = Phase.ASKING;
  private String answer = "";

  /** What the notebook had for this step when this tab last looked. */
  private String noted = "";

  private Scenario previewed = Scenario.DEFAULT;

  /** How the scenario is about to change, unless by an edit. */
  private @Nullable Leap leap;

  public LessonProgress(Lab lab, Notebook notebook, CourseFinder finder) {
    this.lab = lab;
    this.notebook = notebook;
    this.finder = finder;
    lab.onLeap(coming -> leap = coming);
    lab.onScenario(this::follow);
    notebook.onChangeElsewhere(this::resumeIfChanged);
  }

  /** The course whose step is on show. */
  public @Nullable Course course() {
    return number == 0 ? null : course;
  }

  /** From 1. */
  public int number() {
    return number;
  }

  @Nullable ActivityStep step() {
    return course == null || number == 0 ? null : course.step(number);
  }

  /** Why the link's activity cannot be read. */
  @Nullable Message mistake() {
    return mistake;
  }

  /** Watching ends by itself once the run has played to its end, or to that of a round. */
  Phase phase() {
    History history = lab.history();
    boolean ended =
        history.isComplete()
            && (history.isEmpty() || lab.playback().reached() >= history.last().time());
    if (phase == Phase.WATCHING && (ended || isRoundOver())) {
      phase = Phase.EXPLAINED;
    }
    return phase;
  }

  private boolean isRoundOver() {
    Problem problem = lab.problem();
    return problem != null
        && lab.playback().reached()
            >= problem.start() + Constants.numberOrNaN(lab.view(ViewKey.ROUND.key()));
  }

  /** The latest answer to this step. */
  String answer() {
    return answer;
  }

  public boolean isPreview() {
    return course != null && course.keys().equals(previewed);
  }

  /** Whether the simulation on show is no longer one that the text speaks of, sliders apart. */
  boolean isAltered() {
    ActivityStep step = step();
    return step != null && !isShowing(step.setup()) && !isShowing(step.outcome());
  }

  public void open(Course next, int place) {
    previewed = Scenario.DEFAULT;
    begin(next, place);
  }

  /** Opens it as a student would see it, but keeps no answers. */
  public void preview(Course next, int place) {
    previewed = next.keys();
    begin(next, place);
  }

  /** Whether a prediction is awaited, so that the run must not be seen yet. */
  boolean awaitsPrediction() {
    ActivityStep step = step();
    return step != null && step.isPrediction() && phase == Phase.ASKING;
  }

  /** Goes so many steps on, and says whether there is such a step. */
  boolean move(int places) {
    int place = number + places;
    if (course == null || place < 1 || place > course.activity().steps().size()) {
      return false;
    }
    show(course, place, true);
    return true;
  }

  /** Asks the step's question once more. */
  void again() {
    ActivityStep step = step();
    if (step != null) {
      phase = step.asks() ? Phase.ASKING : Phase.EXPLAINED;
      display(step.setup());
    }
  }

  void answer(String given) {
    ActivityStep step = step();
    if (step == null) {
      return;
    }
    answer = given;
    phase = step.isPrediction() ? Phase.WATCHING : Phase.EXPLAINED;
    jot(given);
    if (step.hasOutcome()) {
      display(step.outcome());
    }
    // It opens paused for those who want less motion.
    if (phase == Phase.WATCHING && !lab.playback().isPlaying()) {
      explain();
    }
    lab.redraw();
  }

  /** Words count as they are typed. */
  void jot(String words) {
    notebook.note(number, words);
    noted = notebook.answer(number);
  }

  /** Skips to the end of the run. */
  void explain() {
    phase = Phase.EXPLAINED;
    Problem problem = lab.problem();
    if (problem != null && Double.isFinite(problem.end())) {
      lab.playback().seek(problem.end());
    }
    lab.redraw();
  }

  /** Keeps the simulation, to play with. */
  void leave() {
    lab.edit(lab.scenario().without(Lessons.LESSON).without(Activity.KEY).without(Lessons.STEP));
  }

  /** Goes back to the first step, for a student who starts blank. */
  void startOver() {
    if (course != null) {
      show(course, 1, true);
    }
  }

  /** Brings the step in line with a work that was just claimed, or has changed. */
  void resume() {
    enter(number);
    matchSimulation();
    lab.redraw();
  }

  private void resumeIfChanged() {
    if (!noted.equals(notebook.answer(number))) {
      resume();
    }
  }

  /** An unanswered step must not show its outcome, which an address may hold. */
  private void matchSimulation() {
    ActivityStep step = step();
    if (course != null
        && step != null
        && step.hasOutcome()
        && !isAltered()
        && !(phase == Phase.ASKING && isUnplayed(step))) {
      lab.substitute(course.placing(withStory(simulation(step)), number));
    }
  }

  private boolean isUnplayed(ActivityStep step) {
    return ActivityStep.captured(lab.scenario()).equals(withStory(step.setup()));
  }

  private void begin(Course next, int place) {
    boolean goesOn = course != null && course.id().equals(next.id());
    finder.keep(next);
    keys = next.keys();
    turnTo(next);
    notebook.rehearse(isRehearsal());
    show(next, place, goesOn);
  }

  private void show(Course shown, int place, boolean keepsStory) {
    enter(place);
    Scenario simulation = simulation(shown.step(place));
    lab.open(shown.placing(keepsStory ? withStory(simulation) : simulation, place));
  }

  private Scenario simulation(ActivityStep step) {
    return step.asks() && phase == Phase.EXPLAINED ? step.outcome() : step.setup();
  }

  private void display(Scenario simulation) {
    if (course != null) {
      lab.open(course.placing(withStory(simulation), number));
    }
  }

  /** A teacher's title and note on a built-in lesson stay for all of its steps. */
  private Scenario withStory(Scenario simulation) {
    return course != null && course.isBuiltIn()
        ? simulation.with("title", lab.view("title")).with("note", lab.view("note"))
        : simulation;
  }

  private boolean isShowing(Scenario simulation) {
    Scenario slid = simulation;
    for (Parameter parameter : Parameter.all(simulation)) {
      String key = Scenario.parameterKey(parameter.name());
      slid = parameter.isSlider() ? slid.with(key, lab.view(key)) : slid;
    }
    return slid.solved().equals(lab.scenario().solved());
  }

  private void follow() {
    Leap came = leap;
    leap = null;
    // Whoever opens a link may be the next student.
    boolean arrived = came == Leap.LINK;
    Scenario named =
        lab.scenario().only(key -> key.equals(Lessons.LESSON) || key.equals(Activity.KEY));
    if (arrived || !named.equals(keys) || !language.equals(lab.wording().language())) {
      keys = named;
      language = lab.wording().language();
      previewed = arrived ? Scenario.DEFAULT : previewed;
      find(arrived);
    }
    boolean endsRehearsal = notebook.isRehearsal() && !isRehearsal();
    notebook.rehearse(isRehearsal());
    if (notebook.isRehearsal()) {
      lab.notices().clear(REHEARSED);
    }
    int place = course == null ? 0 : course.numberIn(lab.scenario());
    boolean returns = came == Leap.HISTORY || (came == Leap.UNDO && place != number);
    if (place != number) {
      enter(place);
    }
    if (endsRehearsal) {
      offerRehearsed();
      resumeIfChanged();
    } else if (returns && phase == Phase.ASKING) {
      matchSimulation();
    }
  }

  /**
   * Offers to keep answers given while presenting: a student may only have wanted a larger view.
   */
  private void offerRehearsed() {
    Runnable keep =
        () -> {
          notebook.keepRehearsed();
          resumeIfChanged();
        };
    if (notebook.hasRehearsed()) {
      lab.notices()
          .show(
              REHEARSED,
              Notice.warning(Message.of("lesson.rehearsed"))
                  .withAction(Message.of("lesson.rehearsed.keep"), keep));
    }
  }

  private void find(boolean arrived) {
    Course found = null;
    mistake = null;
    try {
      found = finder.find(keys, lab.wording().texts());
    } catch (InputException unreadable) {
      mistake = unreadable.reason();
    }
    if (!arrived && found != null && course != null && found.id().equals(course.id())) {
      // The same step in another language goes on. In another edition it may be another question.
      number = found.isBuiltIn() || found.equals(course) ? number : 0;
      course = found;
      notebook.reword(found);
    } else if (found != null || course != null) {
      turnTo(found);
    }
  }

  private void turnTo(@Nullable Course next) {
    course = next;
    number = 0;
    notebook.turnTo(next);
    lab.notices().clear(REHEARSED);
  }

  /** Answers in a preview or on a projector are not stored as a student's. */
  private boolean isRehearsal() {
    return course != null && (isPreview() || PlaybackKeys.isPresented(lab.scenario()));
  }

  private void enter(int place) {
    number = place;
    ActivityStep step = step();
    answer = notebook.answer(place);
    noted = answer;
    phase =
        step != null
                && step.asks()
                && (answer.isEmpty() || step.question().kind() == Question.Kind.TEXT)
            ? Phase.ASKING
            : Phase.EXPLAINED;
  }
}
