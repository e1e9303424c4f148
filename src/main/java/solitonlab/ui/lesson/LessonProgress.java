package solitonlab.ui.lesson;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.Question;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.read.Parameter;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notebook;
import solitonlab.ui.state.Store;
import solitonlab.ui.state.ViewKeys;

/** Where the student is in a course: being asked, watching the run, or reading the answer. */
public final class LessonProgress {
  enum Phase {
    ASKING,
    WATCHING,
    EXPLAINED
  }

  private final Lab lab;
  private final Notebook notebook;
  private final Shelf shelf;
  private Scenario keys = Scenario.DEFAULT;
  private String language = "";
  private @Nullable Course course;
  private @Nullable Message mistake;
  private int number;
  private Phase phase = Phase.ASKING;
  private String answer = "";
  private String previewed = "";

  public LessonProgress(Lab lab, Notebook notebook, Store store) {
    this.lab = lab;
    this.notebook = notebook;
    shelf = new Shelf(store);
    lab.onScenario(this::follow);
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

  /** Watching ends by itself once the run has played to its end. */
  Phase phase() {
    History history = lab.history();
    if (phase == Phase.WATCHING
        && history.isComplete()
        && (history.isEmpty() || lab.playback().reached() >= history.last().time())) {
      phase = Phase.EXPLAINED;
    }
    return phase;
  }

  /** The latest answer to this step. */
  String answer() {
    return answer;
  }

  public boolean isPreview() {
    return course != null && course.id().equals(previewed);
  }

  /** Whether the simulation on show is no longer one that the text speaks of, sliders apart. */
  boolean isAltered() {
    ActivityStep step = step();
    return step != null && !isShowing(step.setup()) && !isShowing(step.outcome());
  }

  public void open(Course next, int place) {
    previewed = "";
    show(next, place);
  }

  /** Opens it as a student would see it, but keeps no answers. */
  public void preview(Course next, int place) {
    previewed = next.id();
    show(next, place);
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
    show(course, place);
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

  /** Words may be improved. Of other answers the first counts, since the solution follows it. */
  void answer(String given) {
    ActivityStep step = step();
    if (step == null) {
      return;
    }
    answer = given;
    phase = step.isPrediction() ? Phase.WATCHING : Phase.EXPLAINED;
    if (notebook.answer(number).isEmpty() || step.question().solution().isEmpty()) {
      notebook.answer(number, given);
    }
    if (step.isPrediction() || step.after() != null) {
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
    notebook.answer(number, words);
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

  /** Forgets the answers, and goes back to the first step. */
  void startAfresh(boolean everything) {
    notebook.clear(everything);
    if (course != null) {
      show(course, 1);
    }
  }

  private void show(Course next, int place) {
    shelf.keep(next);
    boolean goesOn = course != null && course.id().equals(next.id());
    if (!goesOn) {
      turnTo(next);
    }
    keys = next.keys();
    enter(place);
    ActivityStep step = next.step(place);
    Scenario simulation = step.asks() && phase == Phase.EXPLAINED ? step.outcome() : step.setup();
    lab.open(next.placing(goesOn ? withStory(simulation) : simulation, place));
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
    Scenario named =
        lab.scenario().only(key -> key.equals(Lessons.LESSON) || key.equals(Activity.KEY));
    if (!named.equals(keys) || !language.equals(lab.language())) {
      keys = named;
      language = lab.language();
      find();
    }
    int place = course == null ? 0 : course.numberIn(lab.scenario());
    if (place != number) {
      enter(place);
    }
  }

  private void find() {
    Course found = null;
    mistake = null;
    try {
      found = shelf.find(keys, lab.texts());
    } catch (InputException unreadable) {
      mistake = unreadable.reason();
    }
    if (found != null && course != null && found.id().equals(course.id())) {
      course = found;
      notebook.reword(found);
    } else if (found != null || course != null) {
      turnTo(found);
    }
  }

  /** A class's guesses on a projector are nobody's answers. */
  private void turnTo(@Nullable Course next) {
    course = next;
    number = 0;
    notebook.turnTo(next, next != null && (isPreview() || ViewKeys.isPresented(lab.scenario())));
  }

  private void enter(int place) {
    number = place;
    ActivityStep step = step();
    answer = notebook.answer(place);
    phase =
        step != null
                && step.asks()
                && (answer.isEmpty() || step.question().kind() == Question.Kind.TEXT)
            ? Phase.ASKING
            : Phase.EXPLAINED;
  }
}
