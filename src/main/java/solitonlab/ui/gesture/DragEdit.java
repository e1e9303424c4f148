package solitonlab.ui.gesture;

import solitonlab.scenario.Scenario;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.PlaybackKeys;

/** Holds the axes still while a drag edits the scenario, and the run too if that starts again. */
public final class DragEdit {
  private final Lab lab;
  private final WaveRange range;
  private boolean dragging;
  private boolean holding;

  public DragEdit(Lab lab, WaveRange range) {
    this.lab = lab;
    this.range = range;
  }

  /** All the edits until the release are one undo step. */
  public void edit(Scenario next) {
    if (!dragging) {
      dragging = true;
      range.freeze(true);
      lab.endGesture();
    }
    lab.edit(next.without(PlaybackKeys.TIME), "drag");
    if (!holding && lab.history().isEmpty()) {
      holding = true;
      lab.playback().hold(true);
    }
  }

  public void release() {
    if (dragging) {
      dragging = false;
      range.freeze(false);
      lab.endGesture();
    }
    if (holding) {
      holding = false;
      lab.playback().hold(false);
    }
  }
}
