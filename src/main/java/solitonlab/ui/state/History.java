package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Frame;

/**
 * The frames of the current run, in order of time and within a fixed budget. The worker spaces the
 * frames so that one span fits; an endless run forgets its oldest.
 */
public final class History {
  /** 128 MB of doubles. */
  public static final int MAX_NUMBERS = 16 * 1024 * 1024;

  static final int MAX_FRAMES = 2400;

  private final List<Frame> frames = new ArrayList<>();
  private int numbers;
  private int dropped;
  private int generation;
  private double horizon = 1;
  private boolean complete;

  public int size() {
    return frames.size();
  }

  public boolean isEmpty() {
    return frames.isEmpty();
  }

  public Frame get(int index) {
    return frames.get(index);
  }

  /** A copy of the list. */
  public List<Frame> frames() {
    return new ArrayList<>(frames);
  }

  public Frame first() {
    return get(0);
  }

  public Frame last() {
    return get(size() - 1);
  }

  /** The index of the last frame at or before the time, or 0 if there is none. */
  public int indexAt(double time) {
    int low = 0;
    int high = size() - 1;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (get(middle).time() <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  public Frame at(double time) {
    return get(indexAt(time));
  }

  /** Whether no more frames will come: the run has ended, or failed. */
  public boolean isComplete() {
    return complete;
  }

  /** The run's span or, if it is endless, its natural time scale. */
  public double horizon() {
    return horizon;
  }

  /** Changes whenever the history is emptied. */
  public int generation() {
    return generation;
  }

  /** How many frames have been forgotten since then. */
  public int dropped() {
    return dropped;
  }

  public void add(Frame frame) {
    frames.add(frame);
    numbers += numbersIn(frame);
    while (size() > MAX_FRAMES || numbers > MAX_NUMBERS) {
      numbers -= numbersIn(frames.remove(0));
      dropped++;
    }
  }

  public void setHorizon(double span) {
    horizon = span;
  }

  public void complete() {
    complete = true;
  }

  public void clear() {
    frames.clear();
    numbers = 0;
    dropped = 0;
    complete = false;
    generation++;
  }

  private static int numbersIn(Frame frame) {
    return frame.fields().length * frame.fields()[0].length;
  }
}
