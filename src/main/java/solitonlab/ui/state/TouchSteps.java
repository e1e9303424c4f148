package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Touch;

/**
 * The touches since the last edit, as steps for Undo. A wave cannot be taken out of the water
 * again, so undoing one goes back to the frame before it.
 */
final class TouchSteps {
  private final History history;

  /** The time at which each step began. All that a hand does until it lets go is one step. */
  private final List<Double> starts = new ArrayList<>();

  private boolean handIsDown;

  TouchSteps(History history) {
    this.history = history;
  }

  /** A touch of the frame at this time. It takes the place of any later ones. */
  void note(Touch touch, double time) {
    starts.removeIf(start -> start > time || start < history.first().time());
    if (!handIsDown && !touch.is(Touch.LET_GO) && !starts.contains(time)) {
      starts.add(time);
    }
    boolean instant = touch.is(Touch.CALM) || touch.kind().equals(Touch.WAVE);
    handIsDown = instant ? handIsDown : !touch.is(Touch.LET_GO);
  }

  /** Not once its frames have been forgotten, nor while a revived worker repeats them. */
  boolean canUndo() {
    if (starts.isEmpty() || history.isEmpty()) {
      return false;
    }
    double start = starts.get(starts.size() - 1);
    return start <= history.last().time()
        && (start > history.first().time() || history.dropped() == 0);
  }

  /** The index of the last frame without the latest step, or -1 if the run began with it. */
  int undo() {
    handIsDown = false;
    return history.indexAt(starts.remove(starts.size() - 1)) - 1;
  }

  void clear() {
    starts.clear();
    handIsDown = false;
  }
}
