package solitonlab.ui.teacher;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Constants;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Leap;
import solitonlab.ui.state.PlaybackKeys;
import solitonlab.ui.store.Draft;

/**
 * Keeps a step's simulation the same as the screen, and can change it back to what it was. What
 * comes on the screen by a link or by Back is not taken unless the teacher says so.
 */
final class Capture {
  private final Lab lab;
  private final Supplier<Draft> draft;
  private final StepForm form;
  private final SliderLabels labels;

  /** The problems that this step has had since it was taken in hand, to which Undo may lead. */
  private final Set<Scenario> own = new HashSet<>();

  private boolean following;
  private boolean afterAnswer;
  private @Nullable Leap leap;
  private @Nullable Scenario original;

  Capture(Lab lab, Supplier<Draft> draft, StepForm form) {
    this.form = form;
    this.lab = lab;
    this.draft = draft;
    labels = new SliderLabels(lab);
    lab.onLeap(coming -> leap = coming);
    Dom.onClick("editor-restore", this::restore);
    Dom.onClick("editor-adopt", this::adopt);
    Dom.onClick(
        "editor-return",
        () -> {
          Dom.byId("editor-simulation").focus();
          open();
        });
    Dom.onClick("editor-before", () -> display(false));
    Dom.onClick("editor-after", () -> display(true));
    Dom.on(Dom.byId("editor-changes"), "change", event -> toggleAfter());
  }

  /** Puts one of the step's simulations on the screen. */
  void display(boolean after) {
    afterAnswer = after;
    own.clear();
    original = step().text().isEmpty() ? null : simulation();
    open();
  }

  /** After another tab has edited the draft. */
  void refresh() {
    afterAnswer &= step().after() != null;
    if (following && !screen().equals(simulation())) {
      display(afterAnswer);
    }
    follow();
  }

  void release() {
    following = false;
  }

  void follow() {
    if (leap != null) {
      following &= leap == Leap.UNDO && own.contains(screen().solved());
      leap = null;
    }
    following |= screen().equals(simulation());
    if (following) {
      keep(screen());
    }
    boolean changes = step().after() != null;
    Dom.input("editor-changes").setChecked(changes);
    Dom.show(Dom.byId("editor-sides"), changes);
    Dom.setState(Dom.byId("editor-before"), "aria-pressed", !afterAnswer);
    Dom.setState(Dom.byId("editor-after"), "aria-pressed", afterAnswer);
    Dom.show(Dom.byId("editor-apart"), !following);
    Dom.show(
        Dom.byId("editor-differs"),
        following && original != null && !original.equals(simulation()));
    String paused = lab.view(PlaybackKeys.TIME);
    Dom.say(
        Dom.byId("editor-paused"),
        paused.isEmpty()
            ? ""
            : lab.wording()
                .text("editor.paused", Numbers.significant(Constants.numberOrNaN(paused), 3)));
    labels.show();
  }

  private void open() {
    following = false;
    leap = null;
    if (!screen().equals(simulation())
        || lab.scenario().has(Lessons.LESSON)
        || lab.scenario().has(Activity.KEY)) {
      lab.open(simulation());
    }
    following = true;
    follow();
  }

  private void restore() {
    Dom.byId("editor-simulation").focus();
    if (original != null) {
      lab.open(original);
    }
  }

  private void adopt() {
    Dom.byId("editor-simulation").focus();
    original = original == null ? simulation() : original;
    following = true;
    follow();
  }

  private ActivityStep step() {
    return draft.get().step();
  }

  private Scenario screen() {
    return ActivityStep.captured(lab.scenario());
  }

  private Scenario simulation() {
    Scenario after = step().after();
    return afterAnswer && after != null ? after : step().simulation();
  }

  private void keep(Scenario simulation) {
    ActivityStep step = step();
    own.add(simulation.solved());
    String round = ViewKey.ROUND.key();
    if (simulation.has(round) && !simulation().has(round)) {
      // The step has just become a game, which cannot be played without the tools.
      Dom.input("editor-tools").setChecked(true);
      step = form.read(step);
    }
    draft
        .get()
        .setStep(
            afterAnswer
                ? step.withSimulations(step.simulation(), simulation)
                : step.withSimulations(simulation, step.after()));
  }

  private void toggleAfter() {
    ActivityStep step = step();
    if (step.after() == null) {
      afterAnswer = true;
      original = null;
      keep(screen());
      follow();
    } else {
      draft.get().setStep(step.withSimulations(step.simulation(), null));
      display(false);
    }
  }
}
