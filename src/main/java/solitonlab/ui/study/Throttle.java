package solitonlab.ui.study;

import solitonlab.ui.dom.Delay;

/** An action that is done soon after it is asked for, but not so often that numbers flicker. */
final class Throttle {
  private static final int MILLISECONDS = 200;

  private final Delay delay;

  Throttle(Runnable action) {
    delay = new Delay(MILLISECONDS, action);
  }

  void request() {
    if (!delay.isPending()) {
      delay.restart();
    }
  }
}
