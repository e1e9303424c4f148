package solitonlab.ui.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.Control;
import solitonlab.text.EnumWords;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;

/** Puts away the controls that a step does not need. One button brings them all back. */
final class StepControls {
  private final PlotArea plots;
  private final HTMLElement button = Dom.byId("lesson-controls");
  private @Nullable ActivityStep step;
  private boolean wantsAll;

  StepControls(Lab lab, PlotArea plots) {
    this.plots = plots;
    Dom.onClick(
        button,
        () -> {
          wantsAll = !wantsAll;
          follow(step);
          lab.redraw();
        });
  }

  void follow(@Nullable ActivityStep current) {
    step = current;
    wantsAll &= current != null;
    List<Control> shown =
        current == null || wantsAll ? List.of(Control.values()) : current.controls();
    button.setAttribute("aria-pressed", Boolean.toString(wantsAll));
    Dom.toggleClass(Dom.root(), "in-lesson", current != null);
    Dom.toggleClass(Dom.root(), "is-guided", current != null && !wantsAll);
    for (Control control : Control.values()) {
      Dom.toggleClass(Dom.root(), "no-" + EnumWords.of(control), !shown.contains(control));
    }
    plots.lock(!shown.contains(Control.TOOLS));
  }
}
