package solitonlab.ui.gesture;

import solitonlab.scenario.Scenario;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.state.Lab;

/** Holds the run at its start and the axes still, while a drag reshapes the initial condition. */
final class LiveEdit {
  private final Lab lab;
  private final WaveRange range;
  private boolean holding;

  LiveEdit(Lab lab, WaveRange range) {
    this.lab = lab;
    this.range = range;
  }

  /** All the edits until the release are one undo step. */
  void edit(Scenario next) {
    if (!holding) {
      holding = true;
      range.freeze(true);
      lab.endGesture();
      lab.playback().hold(true);
    }
    lab.edit(next.without("view.time"), "drag");
  }

  void release() {
    if (holding) {
      holding = false;
      range.freeze(false);
      lab.endGesture();
      lab.playback().hold(false);
    }
  }
}
