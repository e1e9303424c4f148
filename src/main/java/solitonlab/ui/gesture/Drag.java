package solitonlab.ui.gesture;

/** What happens between a press and its release. */
public interface Drag {
  /** The pointer has moved further than a tap would. */
  default void move(Point point) {}

  /** The pointer was released without having moved. */
  default void tap() {}

  /** The press is over: after a tap, after moves, or because the browser or a pinch took it. */
  default void end() {}

  /**
   * A finger that starts within this slant of the upright, as a tangent, scrolls the page. 0 for a
   * handle.
   */
  default double scrollingSlant() {
    return 1;
  }

  /** Whether the read-out stays on show meanwhile. */
  default boolean keepsReadout() {
    return false;
  }
}
