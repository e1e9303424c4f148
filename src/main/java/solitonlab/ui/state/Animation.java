package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Asks for animation frames only while there is something new to draw. */
public final class Animation {
  /** After a longer gap, as in a hidden tab, the playhead does not leap ahead. */
  private static final double LONGEST_TICK = 0.25;

  private final Runnable requestFrame;
  private final List<DoubleConsumer> tickers = new ArrayList<>();
  private final Signal draw = new Signal();
  private boolean requested;
  private boolean dirty;
  private double lastTime = Double.NaN;

  /** The callback must have {@link #tick} called before the screen is next painted. */
  public Animation(Runnable requestFrame) {
    this.requestFrame = requestFrame;
  }

  /** An animation frame, at a time in seconds. */
  public void tick(double now) {
    double seconds = Double.isNaN(lastTime) ? 0 : Math.min(now - lastTime, LONGEST_TICK);
    requested = false;
    for (int i = 0; i < tickers.size(); i++) {
      tickers.get(i).accept(seconds);
    }
    if (dirty) {
      dirty = false;
      draw.fire();
    }
    lastTime = requested ? now : Double.NaN;
  }

  void redraw() {
    dirty = true;
    wake();
  }

  /** Asks for another tick, but for no drawing. */
  void wake() {
    if (!requested) {
      requested = true;
      requestFrame.run();
    }
  }

  void onTick(DoubleConsumer listener) {
    tickers.add(listener);
  }

  void onDraw(Runnable listener) {
    draw.add(listener);
  }
}
