package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;

/** A value with its past and, after an undo, its future. */
final class UndoStack<T> {
  private static final int DEPTH = 500;

  private final List<T> past = new ArrayList<>();
  private final List<T> future = new ArrayList<>();
  private T present;
  private String gesture = "";
  private int revision;

  UndoStack(T first) {
    present = first;
  }

  T present() {
    return present;
  }

  /** Makes a step, unless the last value came from the same gesture. No gesture is "". */
  void push(T value, String gestureName) {
    if (gestureName.isEmpty() || !gestureName.equals(gesture)) {
      revision++;
      past.add(present);
      if (past.size() > DEPTH) {
        past.remove(0);
      }
    }
    gesture = gestureName;
    future.clear();
    present = value;
  }

  /** Changes the value without a step. */
  void replace(T value) {
    present = value;
  }

  int revision() {
    return revision;
  }

  void endGesture() {
    gesture = "";
  }

  boolean canUndo() {
    return !past.isEmpty();
  }

  boolean canRedo() {
    return !future.isEmpty();
  }

  void undo() {
    move(past, future);
  }

  void redo() {
    move(future, past);
  }

  private void move(List<T> from, List<T> to) {
    endGesture();
    if (!from.isEmpty()) {
      revision++;
      to.add(present);
      present = from.remove(from.size() - 1);
    }
  }
}
