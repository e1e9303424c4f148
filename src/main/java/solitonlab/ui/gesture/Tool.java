package solitonlab.ui.gesture;

import org.jspecify.annotations.Nullable;
import solitonlab.ui.stage.Pane.Showing;

/** What a press on a plot means. */
public interface Tool {
  /** Half the side of the least target for a finger. */
  double REACH = 22;

  Drag press(Showing showing, Point point);

  /** The CSS cursor for a mouse at this point. */
  String cursor(Showing showing, Point point);

  /** Draws handles, and what a press under the pointer would do. */
  default void paint(Showing showing, @Nullable Point pointer) {}

  /** Whether Enter holds the press until the next Enter, rather than tapping. */
  default boolean holdsEnter() {
    return false;
  }
}
