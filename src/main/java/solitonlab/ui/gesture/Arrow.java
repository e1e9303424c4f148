package solitonlab.ui.gesture;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The direction of an arrow key on the screen: rightwards and downwards. */
record Arrow(int right, int down) {
  /** For W, A, S and D, as in games. */
  static @Nullable Arrow ofLetter(String key) {
    int index = key.length() == 1 ? "adwsADWS".indexOf(key) : -1;
    return index < 0 ? null : of("Arrow" + List.of("Left", "Right", "Up", "Down").get(index % 4));
  }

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
