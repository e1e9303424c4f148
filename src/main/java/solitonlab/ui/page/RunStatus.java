package solitonlab.ui.page;

import solitonlab.solver.Frame;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;

/** The state of the run: in words under the scheme's fields, and as attributes for styles. */
public final class RunStatus {
  private RunStatus() {}

  public static void install(Lab lab) {
    lab.onRun(() -> showState(lab));
    lab.onHistory(() -> showState(lab));
    lab.onFrame(() -> showFrame(lab));
  }

  private static void showState(Lab lab) {
    History history = lab.history();
    String state;
    if (lab.mistake() != null) {
      state = history.isEmpty() ? "mistake" : "failed";
    } else {
      state = history.isEmpty() ? "starting" : history.isComplete() ? "complete" : "running";
    }
    if (!state.equals(Dom.root().getAttribute("data-run"))) {
      Dom.root().setAttribute("data-run", state);
    }
  }

  private static void showFrame(Lab lab) {
    Frame frame = lab.frame();
    Dom.byId("clock")
        .setAttribute("data-time", frame == null ? "none" : Numbers.shortest(frame.time()));
    String facts = "";
    if (frame != null) {
      Frame last = lab.history().last();
      facts =
          lab.text(
              "run.facts",
              String.valueOf(last.grid().size()),
              String.valueOf(last.steps()),
              Numbers.significant(last.time(), 4));
    }
    Dom.setText(Dom.byId("run-facts"), facts);
  }
}
