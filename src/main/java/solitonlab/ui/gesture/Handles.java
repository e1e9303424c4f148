package solitonlab.ui.gesture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.Pane.Showing;
import solitonlab.ui.state.Lab;

/** A button over each of the tool's dots for the keyboard, and the buttons of the selected one. */
public final class Handles {
  private static final double STEPS_ACROSS = 100;
  private static final double STEPS_UP = 60;
  private static final double STRIDE = 5;

  /** The room that each button takes. */
  private static final double BUTTON = 48;

  private final Lab lab;
  private final HTMLElement holder = Dom.byId("handles");
  private final HTMLElement menu = Dom.byId("handle-menu");
  private final List<HTMLElement> buttons = new ArrayList<>();
  private @Nullable HandleSet set;
  private @Nullable Showing showing;
  private List<Point> points = List.of();
  private List<Object> placed = List.of();
  private List<Object> menuOf = List.of();

  public Handles(Lab lab) {
    this.lab = lab;
    Dom.onClick("handle-shorter", () -> press("-", 1));
    Dom.onClick("handle-taller", () -> press("+", 1));
    Dom.onClick("handle-turn", () -> press("t", 1));
    Dom.onClick("handle-rotate", () -> press("t", 1));
    Dom.onClick("handle-remove", () -> press("Delete", 1));
    for (String type : List.of("pointerdown", "focusin")) {
      Dom.on(
          Dom.root(),
          type,
          event -> {
            if (!Dom.isIn(event, "#wave-stage")) {
              select(-1);
            }
          });
    }
    Dom.on(Dom.byId("wave-plot"), "keydown", event -> removeOnDelete((KeyboardEvent) event));
  }

  /** Follows the plot. A tool without dots has no set. */
  public void update(Showing current, @Nullable HandleSet inUse) {
    Axes axes = current.axes();
    if (axes == null) {
      return;
    }
    set = inUse;
    showing = current;
    points = inUse == null ? List.of() : inUse.points(current.scene(), axes, current.theme());
    int selected = inUse == null ? -1 : inUse.selected();
    List<Object> wanted = List.of(points, axes, selected, lab.scenario(), lab.wording().language());
    if (wanted.equals(placed)) {
      return;
    }
    placed = wanted;
    while (buttons.size() < points.size()) {
      buttons.add(newButton(buttons.size()));
    }
    for (int i = 0; i < buttons.size(); i++) {
      Dom.show(buttons.get(i), i < points.size());
      if (inUse != null && i < points.size()) {
        buttons.get(i).setAttribute("aria-label", inUse.describe(i));
        buttons.get(i).setAttribute("aria-describedby", inUse.keysId());
        moveTo(buttons.get(i), points.get(i).within(axes.area()));
      }
    }
    boolean hasMenu = inUse != null && selected >= 0 && inUse.canRemove();
    Dom.show(menu, hasMenu);
    if (inUse == null || !hasMenu) {
      menuOf = List.of();
    } else {
      placeMenu(current, axes.area(), inUse, points.get(selected).within(axes.area()));
    }
  }

  /**
   * Puts the menu under the picture if there is room, and else along its edge that is further from
   * the dot.
   */
  private void placeMenu(Showing current, Box area, HandleSet inUse, Point dot) {
    List<Object> wanted = List.of(inUse, inUse.buttons(), dot.x(), dot.y() > area.middleY(), area);
    if (!wanted.equals(menuOf)) {
      menuOf = wanted;
      for (String name : List.of("shorter", "taller", "turn", "rotate")) {
        Dom.show(Dom.byId("handle-" + name), inUse.buttons().contains(name));
      }
      double half = BUTTON * (inUse.buttons().size() + 1) / 2;
      double x = Math.max(half, Math.min(current.box().right() - half, dot.x()));
      boolean fitsUnder = current.box().bottom() - area.bottom() >= BUTTON / 2;
      double foot = current.box().bottom() - BUTTON / 2;
      double inside = dot.y() > area.middleY() ? current.box().top() + BUTTON / 2 : foot;
      moveTo(menu, new Point(x, fitsUnder ? area.bottom() + BUTTON / 2 : inside));
    }
  }

  private HTMLElement newButton(int index) {
    HTMLElement button = Dom.append(holder, "button", "handle", "");
    button.setAttribute("type", "button");
    Dom.on(button, "focus", event -> select(index));
    Dom.on(button, "blur", event -> lab.endGesture());
    Dom.onClick(button, () -> select(index));
    KeyInput.onKey(
        button,
        event -> {
          select(index);
          return press(event.getKey(), event.isShiftKey() ? STRIDE : 1);
        });
    return button;
  }

  private void select(int index) {
    if (set != null) {
      set.select(index);
    }
  }

  private void removeOnDelete(KeyboardEvent event) {
    if (List.of("Delete", "Backspace", "Escape").contains(event.getKey())) {
      press(event.getKey(), 1);
    }
  }

  /** Acts on the selected dot, and says whether there was a use for the key. */
  private boolean press(String key, double stride) {
    Axes axes = showing == null ? null : showing.axes();
    if (set == null || showing == null || axes == null || set.selected() < 0) {
      return false;
    }
    int index = set.selected();
    Arrow arrow = Arrow.of(key);
    if (arrow != null) {
      Scene scene = showing.scene();
      double across = Ticks.roundStep(scene.shownX().length() / STEPS_ACROSS);
      double level = index < points.size() ? axes.valueY(points.get(index).y()) : 0;
      double upward = Ticks.roundStep(axes.y().lengthAt(level) / STEPS_UP);
      set.nudge(
          index, scene, axes, stride * arrow.right() * across, -stride * arrow.down() * upward);
    } else if (key.equals("Escape")) {
      set.select(-1);
    } else if (set.canRemove() && (key.equals("Delete") || key.equals("Backspace"))) {
      Dom.byId("wave-plot").focus();
      set.remove(index);
    } else {
      return set.press(index, key);
    }
    return true;
  }

  private static void moveTo(HTMLElement element, Point point) {
    element.getStyle().setProperty("left", point.x() + "px");
    element.getStyle().setProperty("top", point.y() + "px");
  }
}
