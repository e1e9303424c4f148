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
import solitonlab.ui.state.PlaybackKeys;

/**
 * Puts away the controls that a step does not need, and holds the run until a prediction is made.
 * One button brings them all back.
 */
final class StepControls {
  private final PlotArea plots;
  private final HTMLElement button = Dom.byId("lesson-controls");
  private @Nullable ActivityStep step;
  private boolean wantsAll;
  private boolean predicting;
  private boolean restarted;

  StepControls(Lab lab, PlotArea plots) {
    this.plots = plots;
    Dom.onClick(
        button,
        () -> {
          wantsAll = !wantsAll;
          follow(step, predicting);
          lab.redraw();
        });
    lab.onRun(() -> restarted = true);
    lab.onFrame(
        () -> {
          if (restarted) {
            restarted = false;
            freezeAgain(lab);
          }
          if (predicting && !wantsAll && lab.playback().isPlaying()) {
            lab.playback().pause();
          }
        });
  }

  /** A slider starts the run again, which would leave a frozen step with nothing to measure. */
  private void freezeAgain(Lab lab) {
    if (step != null && !step.hasOutcome() && !lab.playback().isPlaying()) {
      double time = PlaybackKeys.pausedAt(step.simulation());
      if (time > 0 && !lab.scenario().has(PlaybackKeys.TIME)) {
        lab.playback().seek(time);
      }
    }
  }

  void follow(@Nullable ActivityStep current, boolean awaitsPrediction) {
    predicting = awaitsPrediction;
    step = current;
    wantsAll &= current != null;
    List<Control> shown =
        current == null || wantsAll ? List.of(Control.values()) : current.controls();
    Dom.setState(button, "aria-pressed", wantsAll);
    Dom.toggleClass(Dom.root(), "in-lesson", current != null);
    Dom.toggleClass(Dom.root(), "is-guided", current != null && !wantsAll);
    for (Control control : Control.values()) {
      Dom.toggleClass(Dom.root(), "no-" + EnumWords.of(control), !shown.contains(control));
    }
    for (String id : List.of("play", "scrub", "step-back", "step-forward")) {
      Dom.setFlag(Dom.byId(id), "disabled", predicting && !wantsAll);
    }
    plots.lock(!shown.contains(Control.TOOLS));
  }
}
