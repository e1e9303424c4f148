package solitonlab.ui.gesture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the presses of a mouse or of fingers into taps, drags and pinches. */
final class PointerTracker {
  /** What is touched. */
  interface Target {
    Drag press(Point point);

    /** Two fingers have gone from around one point to around another, and spread by a factor. */
    void pinch(Point from, Point to, double factor);
  }

  private final Target target;
  private final Map<Integer, Point> down = new LinkedHashMap<>();
  private @Nullable Drag drag;
  private Point start = new Point(0, 0);
  private double slack;
  private boolean moved;
  private boolean mayScroll;

  PointerTracker(Target target) {
    this.target = target;
  }

  boolean holds(int id) {
    return down.containsKey(id);
  }

  boolean isIdle() {
    return down.isEmpty();
  }

  /** Whether something is being dragged that the read-out would only hide. */
  boolean hidesReadout() {
    return !down.isEmpty() && (drag == null || (moved && !drag.keepsReadout()));
  }

  /** Whether the finger that is down may still turn out to be scrolling the page. */
  boolean yieldsToScrolling() {
    return down.isEmpty() || (mayScroll && down.size() == 1);
  }

  /**
   * A press that strays less than the slack, in pixels, is a tap. If it could scroll the page, it
   * is left to do that when it starts upwards or downwards, off a handle.
   */
  void press(int id, Point point, double tapSlack, boolean couldScroll) {
    down.put(id, point);
    endDrag();
    mayScroll = false;
    if (down.size() == 1) {
      start = point;
      slack = tapSlack;
      moved = false;
      drag = target.press(point);
      mayScroll = couldScroll && drag.scrollingSlant() > 0;
    }
  }

  void move(int id, Point point) {
    if (!holds(id)) {
      return;
    }
    List<Point> before = new ArrayList<>(down.values());
    down.put(id, point);
    moved |= point.distance(start) > slack;
    if (moved && mayScroll && drag != null) {
      mayScroll =
          drag.scrollingSlant() * Math.abs(point.y() - start.y()) > Math.abs(point.x() - start.x());
      if (mayScroll) {
        endDrag();
      }
    }
    if (drag != null && moved) {
      drag.move(point);
    } else if (down.size() == 2) {
      List<Point> after = new ArrayList<>(down.values());
      double factor = spread(after) / spread(before);
      target.pinch(
          before.get(0).between(before.get(1)), after.get(0).between(after.get(1)), factor);
    }
  }

  /** A press that the browser has taken over, to scroll say, is no tap. */
  void release(int id, boolean deliberate) {
    if (down.remove(id) != null) {
      if (drag != null && deliberate && !moved) {
        drag.tap();
      }
      endDrag();
    }
  }

  private void endDrag() {
    Drag ending = drag;
    drag = null;
    if (ending != null) {
      ending.end();
    }
  }

  private static double spread(List<Point> fingers) {
    return Math.max(Tool.REACH, fingers.get(0).distance(fingers.get(1)));
  }
}
