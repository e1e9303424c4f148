package solitonlab.ui.form;

import org.teavm.jso.dom.events.KeyboardEvent;
import solitonlab.model.Frame;
import solitonlab.scenario.edit.DataProfile;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** Undo and redo, with their keys, and taking the frame on show as the initial condition. */
public final class EditButtons {
  private EditButtons() {}

  public static void install(Lab lab) {
    Dom.onClick("undo", lab::undo);
    Dom.onClick("redo", lab::redo);
    Dom.onClick("use-frame", () -> useFrame(lab));
    Dom.on(Dom.root(), "keydown", event -> pressed(lab, (KeyboardEvent) event));
    // Marked, not disabled: a disabled button would drop the keyboard's focus.
    lab.onChange(change -> showUndo(lab));
    lab.onScenario(
        () -> {
          showUndo(lab);
          Dom.setState(Dom.byId("redo"), "aria-disabled", !lab.canRedo());
          Dom.setState(Dom.byId("use-frame"), "aria-disabled", lab.problem() == null);
        });
  }

  private static void showUndo(Lab lab) {
    Dom.setState(Dom.byId("undo"), "aria-disabled", !lab.canUndo());
  }

  private static void useFrame(Lab lab) {
    Frame frame = lab.frame();
    if (frame != null) {
      lab.edit(DataProfile.ofFrame(lab.scenario(), frame));
    }
  }

  /** In a text box the keys stay the browser's. */
  private static void pressed(Lab lab, KeyboardEvent event) {
    if (!(event.isCtrlKey() || event.isMetaKey())
        || Dom.isTyping(event)
        || Dom.isIn(event, "dialog")) {
      return;
    }
    boolean z = "z".equals(event.getKey()) || "Z".equals(event.getKey());
    if (z && !event.isShiftKey()) {
      event.preventDefault();
      lab.undo();
    } else if (z || "y".equals(event.getKey())) {
      event.preventDefault();
      lab.redo();
    }
  }
}
