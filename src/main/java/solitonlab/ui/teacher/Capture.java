package solitonlab.ui.teacher;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.SliderNames;
import solitonlab.ui.state.ViewKeys;

/**
 * Ties a step's simulation to the screen. A new one follows the screen until the author turns to
 * another. An old one changes only when she says so, so that looking around spoils nothing.
 */
final class Capture {
  private final Lab lab;
  private final Draft draft;
  private boolean following;
  private boolean afterAnswer;
  private List<String> labelled = List.of();

  Capture(Lab lab, Draft draft) {
    this.lab = lab;
    this.draft = draft;
    Dom.onClick(
        "editor-capture",
        () -> {
          Dom.byId("editor-simulation").focus();
          following = true;
          follow();
        });
    Dom.onClick(
        "editor-restore",
        () -> {
          Dom.byId("editor-simulation").focus();
          display(afterAnswer);
        });
    Dom.onClick("editor-before", () -> display(false));
    Dom.onClick("editor-after", () -> display(true));
    Dom.on(Dom.byId("editor-changes"), "change", event -> toggleAfter());
  }

  /** For a step that was just made from the screen. */
  void begin() {
    afterAnswer = false;
    following = true;
    follow();
  }

  /** Puts one of the step's simulations on the screen. */
  void display(boolean after) {
    following = false;
    afterAnswer = after;
    lab.open(simulation());
  }

  void release() {
    following = false;
  }

  /** Whether the screen shows something that the step does not hold. */
  boolean differs() {
    return !screen().without(ViewKeys.TIME).equals(simulation().without(ViewKeys.TIME));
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
    Dom.show(Dom.byId("editor-differs"), differs());
    Dom.say(
        Dom.byId("editor-follows"),
        differs() ? "" : lab.text(following ? "editor.follows" : "editor.same"));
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
      following = true;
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
        Dom.on(row, "input", event -> label(name, Dom.value(Dom.find(row, "input"))));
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

  private void label(String name, String text) {
    boolean same = !differs();
    lab.setView(SliderNames.key(name), text);
    if (same) {
      keep(screen());
      follow();
    }
  }
}
