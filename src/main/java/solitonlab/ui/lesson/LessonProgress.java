package solitonlab.ui.lesson;

import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.lesson.Step;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;

/** Where the student is in a lesson: predicting, watching the run, or reading the answer. */
final class LessonProgress {
  enum Phase {
    PREDICTING,
    WATCHING,
    EXPLAINED
  }

  private final Lab lab;
  private @Nullable Step step;
  private Phase phase = Phase.PREDICTING;
  private Step.Choice prediction = Step.Choice.A;
  private boolean altered;

  LessonProgress(Lab lab) {
    this.lab = lab;
    lab.onScenario(this::follow);
  }

  /** The step that the link names. */
  @Nullable Step step() {
    return step;
  }

  /** Watching ends by itself when the playhead reaches the end of the run. */
  Phase phase() {
    History history = lab.history();
    if (phase == Phase.WATCHING
        && history.isComplete()
        && (history.isEmpty() || lab.playback().time() >= history.last().time())) {
      phase = Phase.EXPLAINED;
    }
    return phase;
  }

  Step.Choice prediction() {
    return prediction;
  }

  /** Whether the simulation on show is no longer the one that the text speaks of. */
  boolean isAltered() {
    return altered;
  }

  void open(Step next) {
    phase = Phase.PREDICTING;
    show(next.setup());
  }

  /** Runs the step's own check, whatever was changed meanwhile. */
  void predict(Step.Choice choice) {
    if (step != null) {
      prediction = choice;
      phase = Phase.WATCHING;
      show(step.outcome());
      // It opens paused for those who want less motion.
      if (!lab.playback().isPlaying()) {
        explain();
      }
    }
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

  /** The step so many places on in this lesson, if there is one. */
  @Nullable Step neighbour(int places) {
    return step == null
        ? null
        : Lessons.stepOf(
            lab.scenario().with(Lessons.STEP, Integer.toString(step.number() + places)));
  }

  /** Keeps the simulation, to play with. */
  void leave() {
    lab.edit(lab.scenario().without(Lessons.LESSON).without(Lessons.STEP));
  }

  /** A teacher's title and note stay for the whole lesson. */
  private void show(Scenario next) {
    Scenario told = next;
    if (step != null) {
      told = next.with("title", lab.view("title")).with("note", lab.view("note"));
    }
    lab.open(told);
  }

  @SuppressWarnings("ReferenceEquality") // Each step exists once.
  private void follow() {
    Step named = Lessons.stepOf(lab.scenario());
    if (named != step) {
      step = named;
      phase = Phase.PREDICTING;
    }
    Scenario solved = lab.scenario().solved();
    altered =
        named != null
            && !solved.equals(named.setup().solved())
            && !solved.equals(named.outcome().solved());
  }
}
