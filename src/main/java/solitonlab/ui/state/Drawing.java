package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Has each part of the page draw, in order. Where that takes long, the parts take turns in short
 * tasks outside the animation frame, so that input never waits for all of them and the browser's
 * own painting together.
 */
public final class Drawing {
  /** A drawing that takes longer than this is slow. Half a frame is left for the browser. */
  private static final double SLOW_MILLISECONDS = 8;

  /** A task of a slow drawing begins no further part after this. */
  private static final double TURN_MILLISECONDS = 3;

  private final DoubleSupplier clock;
  private final Consumer<Runnable> later;
  private final List<Runnable> parts = new ArrayList<>();
  private int next;
  private int started;
  private double spent;

  /** The longest of the recent drawings, fading by a tenth with each new one. */
  private double cost;

  /** The clock is in milliseconds, and the second argument runs an action in a task of its own. */
  public Drawing(DoubleSupplier clock, Consumer<Runnable> later) {
    this.clock = clock;
    this.later = later;
  }

  void add(Runnable part) {
    parts.add(part);
    next = parts.size();
  }

  boolean isUnderWay() {
    return next < parts.size();
  }

  /** Begins again with the first part. Unless it may be spread out, it is done on return. */
  void start(boolean maySpread) {
    int drawing = ++started;
    next = 0;
    spent = 0;
    if (maySpread && cost > SLOW_MILLISECONDS) {
      later.accept(() -> draw(drawing, TURN_MILLISECONDS));
    } else {
      draw(drawing, maySpread ? SLOW_MILLISECONDS : Double.POSITIVE_INFINITY);
    }
  }

  private void draw(int drawing, double milliseconds) {
    if (drawing != started) {
      return;
    }
    double begun = clock.getAsDouble();
    try {
      while (isUnderWay() && clock.getAsDouble() - begun < milliseconds) {
        parts.get(next++).run();
      }
    } finally {
      spent += clock.getAsDouble() - begun;
      if (isUnderWay()) {
        later.accept(() -> draw(drawing, TURN_MILLISECONDS));
      } else {
        cost = Math.max(spent, 0.9 * cost);
      }
    }
  }
}
