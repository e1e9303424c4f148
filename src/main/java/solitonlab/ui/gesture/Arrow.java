package solitonlab.ui.gesture;

import org.jspecify.annotations.Nullable;

/** The direction of an arrow key on the screen: rightwards and downwards. */
record Arrow(int right, int down) {
  /** Null for any other key. */
  static @Nullable Arrow of(String key) {
    return switch (key) {
      case "ArrowLeft" -> new Arrow(-1, 0);
      case "ArrowRight" -> new Arrow(1, 0);
      case "ArrowUp" -> new Arrow(0, -1);
      case "ArrowDown" -> new Arrow(0, 1);
      default -> null;
    };
  }
}
