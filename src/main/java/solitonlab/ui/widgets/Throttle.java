package solitonlab.ui.widgets;

import solitonlab.ui.dom.Delay;

/** An action that is done soon after it is asked for, but not so often that numbers flicker. */
public final class Throttle {
  private static final int MILLISECONDS = 200;

  private final Delay delay;

  public Throttle(Runnable action) {
    delay = new Delay(MILLISECONDS, action);
  }

  public void request() {
    if (!delay.isPending()) {
      delay.restart();
    }
  }
}
