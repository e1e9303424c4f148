package solitonlab.ui.teacher;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.read.Constants;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.SliderNames;
import solitonlab.ui.state.ViewKeys;

/** Keeps a step's simulation the same as the screen, and can change it back to what it was. */
final class Capture {
  private final Lab lab;
  private final Draft draft;
  private boolean following;
  private boolean afterAnswer;
  private @Nullable Scenario original;
  private List<String> labelled = List.of();

  Capture(Lab lab, Draft draft) {
    this.lab = lab;
    this.draft = draft;
    Dom.onClick("editor-restore", this::restore);
    Dom.onClick("editor-before", () -> display(false));
    Dom.onClick("editor-after", () -> display(true));
    Dom.on(Dom.byId("editor-changes"), "change", event -> toggleAfter());
  }

  /** For a step that was just made from the screen. */
  void begin() {
    afterAnswer = false;
    following = true;
    original = null;
    follow();
  }

  /** Puts one of the step's simulations on the screen. */
  void display(boolean after) {
    following = false;
    afterAnswer = after;
    lab.open(simulation());
    original = draft.step().text().isEmpty() ? null : simulation();
    following = true;
    follow();
  }

  void release() {
    following = false;
  }

  private void restore() {
    Dom.byId("editor-simulation").focus();
    if (original != null) {
      lab.open(original);
    }
  }

  void follow() {
    if (following && !screen().equals(simulation())) {
      keep(screen());
    }
    boolean changes = draft.step().after() != null;
    Dom.input("editor-changes").setChecked(changes);
    Dom.show(Dom.byId("editor-sides"), changes);
    Dom.byId("editor-before").setAttribute("aria-pressed", "" + !afterAnswer);
    Dom.byId("editor-after").setAttribute("aria-pressed", "" + afterAnswer);
    Dom.show(Dom.byId("editor-differs"), original != null && !original.equals(simulation()));
    String paused = lab.view(ViewKeys.TIME);
    Dom.say(
        Dom.byId("editor-paused"),
        paused.isEmpty()
            ? ""
            : lab.text("editor.paused", Numbers.significant(Constants.numberOrNaN(paused), 3)));
    showLabels();
  }

  private Scenario screen() {
    return ActivityStep.captured(lab.scenario());
  }

  private Scenario simulation() {
    Scenario after = draft.step().after();
    return afterAnswer && after != null ? after : draft.step().simulation();
  }

  private void keep(Scenario simulation) {
    ActivityStep step = draft.step();
    draft.setStep(
        afterAnswer
            ? step.withSimulations(step.simulation(), simulation)
            : step.withSimulations(simulation, step.after()));
  }

  private void toggleAfter() {
    ActivityStep step = draft.step();
    if (step.after() == null) {
      afterAnswer = true;
      original = null;
      keep(screen());
      follow();
    } else {
      draft.setStep(step.withSimulations(step.simulation(), null));
      display(false);
    }
  }

  private void showLabels() {
    HTMLElement holder = Dom.byId("editor-labels");
    List<String> names = lab.scenario().parameters();
    if (!names.equals(labelled)) {
      labelled = names;
      Dom.clear(holder);
      for (String name : names) {
        HTMLElement row = Dom.fromTemplate("label-template");
        Dom.on(
            row,
            "input",
            event -> lab.setView(SliderNames.key(name), Dom.value(Dom.find(row, "input"))));
        holder.appendChild(row);
      }
    }
    List<HTMLElement> rows = Dom.all(holder, "label");
    for (int i = 0; i < rows.size(); i++) {
      Dom.setText(Dom.find(rows.get(i), "span"), lab.text("editor.label", names.get(i)));
      HTMLElement field = Dom.find(rows.get(i), "input");
      if (!Dom.hasFocus(field)) {
        Dom.setValue(field, lab.view(SliderNames.key(names.get(i))));
      }
    }
  }
}
