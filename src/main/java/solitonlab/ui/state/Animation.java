package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Asks for animation frames only while there is something new to draw. */
public final class Animation {
  /** After a longer gap, as in a hidden tab, the playhead does not leap ahead. */
  private static final double LONGEST_TICK = 0.25;

  /** The first tick after a rest counts for this long, so that it already moves the wave. */
  private static final double FIRST_TICK = 1.0 / 30;

  private final Runnable requestFrame;
  private final Drawing drawing;
  private final List<DoubleConsumer> tickers = new ArrayList<>();
  private boolean requested;
  private boolean dirty;
  private boolean playing;
  private double lastTime = Double.NaN;

  /** The callback must have {@link #tick} called before the screen is next painted. */
  public Animation(Runnable requestFrame, Drawing drawing) {
    this.requestFrame = requestFrame;
    this.drawing = drawing;
  }

  /** An animation frame, at a time in seconds. */
  public void tick(double now) {
    double seconds = Double.isNaN(lastTime) ? FIRST_TICK : Math.min(now - lastTime, LONGEST_TICK);
    requested = false;
    playing = false;
    for (int i = 0; i < tickers.size(); i++) {
      tickers.get(i).accept(seconds);
    }
    if (dirty && !(playing && drawing.isUnderWay())) {
      dirty = false;
      drawing.start(playing);
    }
    lastTime = requested ? now : Double.NaN;
  }

  void redraw() {
    dirty = true;
    wake();
  }

  /** Called in a tick: another must follow, and this one's drawing may take its time. */
  void playOn() {
    playing = true;
    wake();
  }

  void onTick(DoubleConsumer listener) {
    tickers.add(listener);
  }

  void onDraw(Runnable listener) {
    drawing.add(listener);
  }

  private void wake() {
    if (!requested) {
      requested = true;
      requestFrame.run();
    }
  }
}
