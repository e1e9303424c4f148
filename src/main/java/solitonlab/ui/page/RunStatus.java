package solitonlab.ui.page;

import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;

/** The state of the run, as an attribute for styles. */
public final class RunStatus {
  private RunStatus() {}

  public static void install(Lab lab) {
    lab.onRun(() -> showState(lab));
    lab.onChange(change -> showState(lab));
    lab.onHistory(() -> showState(lab));
  }

  private static void showState(Lab lab) {
    History history = lab.history();
    String state;
    if (lab.mistake() != null) {
      state = history.isEmpty() ? "mistake" : "failed";
    } else {
      state = history.isEmpty() ? "starting" : history.isComplete() ? "complete" : "running";
    }
    Dom.toggleClass(Dom.root(), "is-changed", lab.isChanged());
    if (!state.equals(Dom.root().getAttribute("data-run"))) {
      Dom.root().setAttribute("data-run", state);
    }
  }
}
