package solitonlab.ui.gesture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.Pane.Showing;
import solitonlab.ui.state.Lab;

/** A button over each soliton's dot for the keyboard, and the buttons of the selected one. */
final class Handles {
  private static final double GROWTH = 1.25;
  private static final double STEPS_ACROSS = 100;
  private static final double STEPS_UP = 60;
  private static final double STRIDE = 5;

  /** From a dot to the middle of its buttons, and from there to their far end. */
  private static final double MENU_GAP = 96;

  private static final double MENU_REACH = 72;

  private final Lab lab;
  private final SolitonEditor editor;
  private final HTMLElement holder = Dom.byId("handles");
  private final HTMLElement menu = Dom.byId("handle-menu");
  private final List<HTMLElement> buttons = new ArrayList<>();
  private @Nullable SolitonPlacement placement;
  private List<Object> placed = List.of();
  private List<Object> menuOf = List.of();

  Handles(Lab lab, SolitonEditor editor) {
    this.lab = lab;
    this.editor = editor;
    Dom.onClick("handle-shorter", () -> press("-", 1));
    Dom.onClick("handle-taller", () -> press("+", 1));
    Dom.onClick("handle-remove", () -> press("Delete", 1));
    for (String type : List.of("pointerdown", "focusin")) {
      Dom.on(
          Dom.root(),
          type,
          event -> editor.select(Dom.isIn(event, "#wave-stage") ? editor.selected() : -1));
    }
    Dom.on(Dom.byId("wave-plot"), "keydown", event -> removeOnDelete((KeyboardEvent) event));
  }

  /** Follows the plot. The buttons are there only while the soliton tool is in use. */
  void update(Showing showing, boolean inUse) {
    Axes axes = showing.axes();
    if (axes == null) {
      return;
    }
    SolitonPlacement current = new SolitonPlacement(showing.scene(), axes);
    placement = current;
    List<Term> terms = inUse ? editor.solitons().terms() : List.of();
    List<Object> wanted =
        List.of(terms, axes, editor.selected(), showing.scene().view().speed(), lab.language());
    if (wanted.equals(placed)) {
      return;
    }
    placed = wanted;
    while (buttons.size() < terms.size()) {
      buttons.add(newButton(buttons.size()));
    }
    for (int i = 0; i < buttons.size(); i++) {
      Dom.show(buttons.get(i), i < terms.size());
      if (i < terms.size()) {
        buttons.get(i).setAttribute("aria-label", editor.describe(i));
        moveTo(buttons.get(i), current.handle(terms.get(i)).within(axes.area()));
      }
    }
    int selected = inUse ? editor.selected() : -1;
    Dom.show(menu, selected >= 0);
    if (selected < 0) {
      menuOf = List.of();
    } else {
      placeMenu(showing, selected, current.handle(terms.get(selected)).within(axes.area()));
    }
  }

  /** Beside the dot. It stays put as the soliton grows, so that its buttons can be tapped again. */
  private void placeMenu(Showing showing, int selected, Point dot) {
    List<Object> wanted = List.of(selected, dot.x(), showing.box());
    if (!wanted.equals(menuOf)) {
      menuOf = wanted;
      boolean fitsRight = dot.x() + MENU_GAP + MENU_REACH < showing.box().right();
      moveTo(menu, new Point(dot.x() + (fitsRight ? MENU_GAP : -MENU_GAP), dot.y()));
    }
  }

  private HTMLElement newButton(int index) {
    HTMLElement button = Dom.append(holder, "button", "handle", "");
    button.setAttribute("type", "button");
    button.setAttribute("aria-describedby", "handle-keys");
    Dom.on(button, "focus", event -> editor.select(index));
    Dom.on(button, "blur", event -> lab.endGesture());
    Dom.onClick(button, () -> editor.select(index));
    Gestures.onKey(
        button,
        event -> {
          editor.select(index);
          return press(event.getKey(), event.isShiftKey() ? STRIDE : 1);
        });
    return button;
  }

  private void removeOnDelete(KeyboardEvent event) {
    if (List.of("Delete", "Backspace", "Escape").contains(event.getKey())) {
      press(event.getKey(), 1);
    }
  }

  /** Acts on the selected soliton, and says whether there was a use for the key. */
  private boolean press(String key, double stride) {
    int index = editor.selected();
    if (index < 0 || placement == null) {
      return false;
    }
    Term term = editor.solitons().terms().get(index);
    Arrow arrow = Arrow.of(key);
    if (arrow != null) {
      editor.replace(
          index, nudged(placement, term, stride * arrow.right(), -stride * arrow.down()));
      return true;
    }
    switch (key) {
      case "+", "=" -> editor.replace(index, scaled(term, GROWTH));
      case "-" -> editor.replace(index, scaled(term, 1 / GROWTH));
      case "Escape" -> editor.select(-1);
      case "Delete", "Backspace" -> {
        Dom.byId("wave-plot").focus();
        editor.remove(index);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static Term nudged(SolitonPlacement placement, Term term, double right, double up) {
    Scene scene = placement.scene();
    double across = Ticks.roundStep(scene.shownX().length() / STEPS_ACROSS);
    double upward = up * Ticks.roundStep(placement.axes().y().range().length() / STEPS_UP);
    double x = scene.problem().domain().x().inside(term.x() + right * across);
    if (scene.isPlane()) {
      return new Term(term.height(), x, scene.sideY().inside(term.y() + upward));
    }
    Term moved = new Term(term.height() + upward, x, 0);
    return up != 0 && placement.isFlat(moved) ? term : moved;
  }

  private static Term scaled(Term term, double factor) {
    return new Term(
        Numbers.parse(Numbers.significant(factor * term.height(), 3)), term.x(), term.y());
  }

  private static void moveTo(HTMLElement element, Point point) {
    element.getStyle().setProperty("left", point.x() + "px");
    element.getStyle().setProperty("top", point.y() + "px");
  }
}
