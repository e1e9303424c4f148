package solitonlab.ui.dom;

import org.teavm.jso.browser.Window;

/** An action that waits until things have been quiet for a moment. */
public final class Delay {
  private final int milliseconds;
  private final Runnable action;
  private int timer;
  private boolean pending;

  public Delay(int milliseconds, Runnable action) {
    this.milliseconds = milliseconds;
    this.action = action;
  }

  /** Starts the wait, or starts it again. */
  public void restart() {
    cancel();
    pending = true;
    timer = Window.setTimeout(this::flush, milliseconds);
  }

  public void cancel() {
    if (pending) {
      Window.clearTimeout(timer);
    }
    pending = false;
  }

  /** Does a waiting action now. */
  public void flush() {
    if (pending) {
      cancel();
      action.run();
    }
  }

  public boolean isPending() {
    return pending;
  }
}
